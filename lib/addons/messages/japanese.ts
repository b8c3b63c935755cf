// Written by a model, in the terms of Git's and the GNU tools' translations. No native speaker has checked it.
import type { AllMessages } from 'subcommands';

type Items = readonly string[];

const inQuotes = (items: Items) => items.map((item) => `「${item}」`);
const all = (items: Items) => (items.length > 2 ? items.join('、') : items.join(' と '));
const oneOf = (items: Items) => inQuotes(items).join('または');
const offering = (lines: Items) => (lines.length ? `: ${oneOf(lines)}` : '。');
const advising = (advice: string) => advice && `: ${advice}`;

const AFTER_DASHES = 'その前に -- を置き、オプションはすべて -- より前に書いてください';
const NOT_SHOWN = '「***」(機密情報の可能性があるため表示しません)';
const ISO_DATE = 'ISO 8601 形式の日付 (例: 2026-03-04、2026-03-04T09:30Z)';

/** Japanese. */
export const japanese: AllMessages = {
  helpFlag: 'ヘルプを表示する',
  versionFlag: 'バージョン情報を表示する',
  helpSynopsis: 'プログラムまたはコマンドの使い方を表示する',
  flagsSynopsis: 'プログラムまたはコマンドのオプションを一覧表示する',
  commandsSynopsis: 'コマンド名を一覧表示する',
  advancedFlag: '上級者向けの項目も表示する',
  commandArgument: 'コマンド、または入れ子のコマンドへのパス',

  heading: ({ title }) => `${title}:`,
  usageTitle: '使用法',
  aliasesTitle: '別名',
  argumentsTitle: '引数',
  subcommandsTitle: 'サブコマンド',
  groupTitle: ({ group }) => `${group} のサブコマンド`,
  flagsTitle: 'オプション',
  importantFlagsTitle: '主なオプション',
  inheritedFlagsTitle: '継承されたオプション',
  localFlagsTitle: 'サブコマンドなしで使うオプション',
  defaultFlagsTitle: ({ command }) => `${command} のオプション`,
  rulesTitle: '規則',
  environmentTitle: '環境変数',
  examplesTitle: '例',
  seeAlsoTitle: '関連項目',
  authorsTitle: '作者',
  deprecatedPage: ({ advice }) => `非推奨です${advising(advice) || '。'}`,
  unavailableSynopsis: ({ reason }) => `(使用できません: ${reason})`,
  runForDetails: ({ line }) => `詳しくは「${line}」を実行してください。`,
  runForFlags: ({ line }) => `すべてのオプションは「${line}」で表示できます。`,
  runForAdvanced: ({ line }) => `上級者向けの項目は「${line}」で表示できます。`,
  defaultCommandNote: 'デフォルト',
  deprecatedNote: ({ advice }) => `非推奨${advising(advice)}`,
  requiredNote: '必須',
  promptNote: '省略すると尋ねる',
  argvOnlyNote: 'コマンドラインのみ',
  repeatableNote: '複数指定可',
  choicesNote: ({ choices }) => `選択肢: ${choices.join(', ')}`,
  minNote: ({ min }) => `最小: ${min}`,
  maxNote: ({ max }) => `最大: ${max}`,
  separatorNote: ({ separator }) => `「${separator}」で区切る`,
  trimmedNote: ({ separator }) => `「${separator}」で区切り、前後の空白を除く`,
  defaultNote: ({ value }) => `デフォルト: ${value}`,
  implicitNote: ({ value }) => `値を省略すると ${value}`,
  variablesNote: ({ variables }) => `環境変数: ${variables.join(', ')}`,
  atLeastNote: ({ min }) => `値は ${min} 個以上`,
  atMostNote: ({ max }) => `値は ${max} 個まで`,
  atLeastEachNote: ({ min }) => `1 回につき値は ${min} 個以上`,
  atMostEachNote: ({ max }) => `1 回につき値は ${max} 個まで`,
  unknownFlagsNote: '不明なオプションも受け取る',
  verbatimNote: '不明なオプションと -- も受け取る',

  atMostOne: ({ parameters }) => `${all(parameters)} は1つまでしか指定できません`,
  exactlyOne: ({ parameters }) => `${all(parameters)} のうち1つだけを指定してください`,
  atLeastOne: ({ parameters }) => `${all(parameters)} のうち1つ以上を指定してください`,
  allOrNone: ({ parameters }) => `${all(parameters)} はすべて指定するか、すべて省略してください`,
  requires: ({ parameters, others }) => `${all(parameters)} には ${all(others)} が必要です`,

  unknownFlag: ({ word }) => `オプション「${word}」を認識できません`,
  unknownLetter: ({ flag, word }) => `「${word}」の中のオプション ${flag} を認識できません`,
  unexpectedValue: ({ word }) => `「${word}」には値を指定できません`,
  oddDash: ({ word }) => `「${word}」にハイフンではないダッシュがあります`,
  noValueAfter: ({ word }) => `オプション「${word}」には値が必要です`,
  tooFewValues: ({ min, word }) => `「${word}」の後には値が ${min} 個必要です`,
  tooManyValues: ({ max, word }) => `「${word}」の後に指定できる値は ${max} 個までです`,
  valueNeedsEquals: ({ word }) => `「${word}」の値は「=」でつなぐ必要があります`,
  negatedValueFollows: ({ word }) => `「${word}」の後に、その --no- 形式が表す値があります`,
  ambiguousLetters: ({ word }) =>
    `「${word}」が短いオプションの並びか長いオプションか判別できません`,
  lettersAfterOptional: ({ word }) => `値を省略できる「${word}」の後に文字が続いています`,
  writeHyphens: ({ flag }) => `半角のハイフンで ${flag} と書いてください。`,
  writeSeparately: '「=」を使わず、値を 1 つずつ分けて書いてください。',
  flagFollows: ({ fix }) =>
    `直後に別のオプションがあります。値を指定するか、それが値であれば ${fix} と書いてください。`,
  dashesFollow: ({ fix }) =>
    `直後に -- があります。値を指定するか、それが値であれば ${fix} と書いてください。`,
  writeAsValue: ({ fix, value }) =>
    `${fix} と書いてください。${value} がオペランドであれば、オプション、--、オペランドの順に書いてください。`,
  writeLongOrLetters: ({ flag, letters }) =>
    `${flag} と書くか、短いオプションの並びであれば ${letters} と書いてください。`,
  writeValueOrLetters: ({ fix, letters }) =>
    `値を指定するには ${fix}、オプションを続けるには ${letters} と書いてください。`,

  notBoolean: 'true または false を指定してください',
  notInteger: '整数を指定してください',
  integerTooLarge: '大きすぎて正確に扱えません',
  negativeCount: '回数に負の数は指定できません',
  notNumber: '有限の 10 進数を指定してください',
  notDuration: '単位付きの時間を指定してください (例: 90s、250ms、1h30m)',
  durationTooLong: '292 年を超えています',
  notChoice: ({ choices }) => `${choices.join(', ')} のいずれかを指定してください`,
  belowMin: ({ min }) => `${min} 以上でなければなりません`,
  aboveMax: ({ max }) => `${max} 以下でなければなりません`,

  missingCommand: 'コマンドがありません',
  nestedTooDeep: ({ max }) => `コマンドの入れ子が ${max} 段を超えています`,
  noValidValue: ({ flag }) => `${flag} に有効な値がありません`,
  cannotWrite: ({ reason }) => `出力を書き込めません: ${reason}`,
  unprintableError: '表示できないエラー',

  unknownCommand: ({ word }) => `コマンド「${word}」を認識できません`,
  ambiguousCommand: ({ word }) => `コマンド「${word}」は曖昧です`,
  unknownHiddenCommand: `不明なコマンド${NOT_SHOWN}`,
  ambiguousHiddenCommand: `曖昧なコマンド${NOT_SHOWN}`,
  noSubcommand: ({ command, word }) => `${command} にサブコマンド「${word}」はありません`,
  commandAsOperand: ({ word }) => `「${word}」はコマンドですが、オペランドの位置にあります`,
  typoOfCommand: ({ word, commands }) => `「${word}」は${oneOf(commands)}の入力ミスのようです`,
  localFlag: ({ flag, command }) => `${flag} はサブコマンドなしの「${command}」でのみ使えます`,
  valueOfNegation: ({ flag }) => `${flag} には値を指定できません`,
  versionWithOperands: '--version には値もオペランドも指定できません',
  missingValue: ({ flag }) => `オプション ${flag} には値が必要です`,
  missingFlags: ({ flags }) => `必須のオプション ${flags.join('、')} がありません`,
  flagOrVariables: ({ flag, variables }) => `${flag} (または ${variables.join('、')})`,
  usedTogether: ({ parameters }) => `${all(parameters)} は同時に指定できません`,
  invalidValue: ({ word, parameter, reason }) =>
    `${parameter} の値「${word}」は無効です: ${reason}`,
  invalidSecret: ({ parameter, reason }) => `${parameter} の値が無効です: ${reason}`,
  parameterFrom: ({ parameter, origin }) => `${parameter} (指定元: ${origin})`,
  notSecretChoice: '選択肢のどれにも一致しません',
  reasonNotShown: '理由には値の一部が含まれるため表示しません',
  unevenList: ({ flag, size, count }) =>
    `${flag} は 1 回に ${size} 個の値を取りますが、${count} 個あります`,
  unevenListBetween: ({ flag, min, max, count }) =>
    `${flag} は 1 回に ${min} 個から ${max} 個の値を取りますが、${count} 個あります`,
  unevenListAtLeast: ({ flag, min, count }) =>
    `${flag} は 1 回に ${min} 個以上の値を取りますが、${count} 個あります`,
  missingArgument: ({ argument }) => `引数 ${argument} がありません`,
  missingChoice: ({ argument, reason }) => `引数 ${argument} がありません: ${reason}`,
  tooFewOperands: ({ argument, min, count }) =>
    `${argument} には値が ${min} 個以上必要ですが、${count} 個しかありません`,
  tooManyAnswers: ({ argument, max, count }) =>
    `${argument} は ${max} 個までですが、${count} 個あります`,
  argumentAfterDashes: ({ argument }) => `${argument} (-- の後)`,
  extraArgument: ({ word }) => `余分な引数「${word}」`,
  extraHiddenArgument: `余分な引数${NOT_SHOWN}`,
  listIsFull: ({ message, argument, max }) => `${message}: ${argument} は ${max} 個までです`,
  didYouMean: ({ words }) => `もしかして${oneOf(words)}ですか?`,
  runForUsage: ({ line }) => `詳しくは「${line}」を実行してください。`,
  noReason: '失敗しました (理由は不明です)',
  causedBy: ({ reason }) => `原因: ${reason}`,
  setForStack: ({ setting }) => `スタックトレースを表示するには ${setting} を設定してください。`,
  neverLoaded: ({ command }) =>
    `コマンド「${command}」の読み込みが完了しませんでした\n` +
    'そのモジュールが main() を待っているファイルをインポートし、互いに待ち合っている可能性があります。\n' +
    'オプションなど、両方で使うものを別のモジュールに移してください。',
  neverFinished:
    '実行が完了しませんでした: もう起こりえないことを待っています\n' +
    '入力が閉じられたプロンプトなどが原因です。',
  warning: ({ message }) => `警告: ${message}`,
  guessedCommand: ({ word, command }) => `「${word}」を「${command}」と解釈しました`,
  renamedCommand: ({ word, command }) => `「${word}」は「${command}」に名前が変わりました`,
  deprecatedCommand: ({ command, advice }) => `「${command}」は非推奨です${advising(advice)}`,
  deprecatedFlag: ({ flag, advice }) => `${flag} は非推奨です${advising(advice)}`,
  shadowedFlag: ({ command, flag }) =>
    `「${command}」には独自の ${flag} がありますが、設定されていません。設定するには「${command}」の後に ${flag} と書いてください。`,
  attachedLetters: ({ word, flag, value }) =>
    `「${word}」を、値が「${value}」の ${flag} と解釈しました。その意図であれば、${flag} と値を分けて書いてください。`,
  orPassOn: ({ message }) => `${message}そのまま渡すには、その前に -- を置いてください。`,
  nearMiss: ({ word, commands }) =>
    `「${word}」をオペランドと解釈しました。もしかしてコマンド${oneOf(commands)}ですか?`,

  flagIsLocal: ({ flag, command }) => `${flag} はサブコマンドなしの「${command}」でのみ使えます。`,
  leaveOutLocal: ({ command }) =>
    `これを省いてください。「${command}」にも同じオプションがあれば、その名前の後に書いてください。`,
  flagGoesBefore: ({ flag, owner, command, lines }) =>
    `${flag} は「${owner}」のオプションなので、「${command}」の前に書いてください${offering(lines)}`,
  flagGoesFirst: ({ flag, owner }) =>
    `${flag} は「${owner}」のオプションなので、他のオプションやオペランドより前に書いてください。`,
  flagGoesAfter: ({ flag, owner, lines }) =>
    `${flag} は「${owner}」のオプションなので、その後に書いてください${offering(lines)}`,
  flagMayGoAfter: ({ flag, owner }) =>
    `${flag} が「${owner}」のオプションであれば、その名前の後に書いてください。`,
  flagOfOthers: ({ flag, owners }) =>
    `${flag} は${inQuotes(owners).join('と')}のオプションなので、コマンド名の後に書いてください。`,
  flagsGoFirst: 'オプションは最初のオペランドより前に書いてください。',
  attachValue: ({ flag, fix }) => `${flag} に値を指定するには「${fix}」と書いてください。`,
  joinValue: ({ flag, fix }) => `これを ${flag} の値にするには「${fix}」と書いてください。`,
  turnOff: ({ fix }) => `無効にするには ${fix} と書いてください。`,
  noNegation: ({ flag }) => `${flag} に --no- 形式はありません。`,
  runAsFlag: ({ line }) => `ここではオプションです。「${line}」を実行してください。`,
  writeAsFlag: ({ flag }) =>
    `ここではオプションです。他のオプションと並べて ${flag} と書いてください。`,
  giveVersionAlone:
    '単独で指定してください。オペランドであれば、オプション、--、オペランドの順に書いてください。',
  runNested: ({ lines }) => `入れ子のコマンドです。${oneOf(lines)}を実行してください。`,
  putParentFirst: ({ commands }) =>
    `入れ子のコマンドです。その前に${oneOf(commands)}と書いてください。`,
  nameBeforeFlags: ({ commands, lines }) =>
    `${oneOf(commands)}を実行するには、コマンド名をオプションより前に書いてください${offering(lines)}`,
  writeExactName: ({ commands, lines }) =>
    `${oneOf(commands)}を実行するには、正確なコマンド名を書いてください${offering(lines)}`,
  butLacksFlags: ({ message, flags }) =>
    `${message}ただし、このコマンドでは ${all(flags)} は使えません。`,
  commandGoesFirst: 'これはコマンドなので、最初に書いてください。',
  passOn: ({ lines }) => `そのまま渡すには、${AFTER_DASHES}${offering(lines)}`,
  ifOperand: ({ lines }) => `オペランドであれば、${AFTER_DASHES}${offering(lines)}`,
  ifOperandOfDefault: ({ command, lines }) =>
    `デフォルトのコマンドのオペランドであれば、先に「${command}」と書いてください${offering(lines)}`,
  ifInList: ({ argument, lines }) =>
    `${argument} の 1 つであれば、${AFTER_DASHES}${offering(lines)}`,
  ifTaken: ({ flag, lines }) =>
    `${flag} の値として読まれたのであれば、${flag} より前に書いてください${offering(lines)}`,
  ifTakenFromList: ({ flag, lines }) =>
    `${flag} の値として読まれたのであれば、${AFTER_DASHES}${offering(lines)}`,

  keyInFile: ({ key, file }) => `${file} のキー「${key}」`,
  variableInFile: ({ variable, file }) => `${file} の ${variable}`,
  keyInConfig: ({ key }) => `設定のキー「${key}」`,
  nowCalled: ({ old, name }) => `${old} は ${name} に名前が変わりました`,
  reasonAt: ({ reason, line, column }) => `${line} 行 ${column} 列: ${reason}`,
  reasonWithHint: ({ reason, hint }) => `${reason}。${hint}`,
  jsonOpenComment: 'コメントを閉じる */ がありません',
  jsonBadString: '文字列に不正なエスケープか改行があるか、閉じる引用符がありません',
  jsonNoComma: ({ closer }) => `「,」または「${closer}」が必要です`,
  jsonNoKey: '二重引用符で囲んだキーが必要です',
  jsonNoColon: '「:」が必要です',
  jsonNoValue: 'JSON の値が必要です',
  jsonNoEnd: 'ここでファイルが終わる必要があります',
  jsonTooDeep: ({ max }) => `入れ子が ${max} 段を超えています`,
  jsonQuotesHint: 'JSON で使えるのは半角の二重引用符だけです',
  jsonCommentHint: 'コメントは // で始めます',
  jsonNumberHint: 'JSON の数値は有限でなければなりません',
  jsonWordsHint: 'JSON では true、false、null と書きます',
  badConfigFile: ({ file, reason }) => `設定ファイル ${file}: ${reason}`,
  badEnvFile: ({ file, reason }) => `環境変数ファイル ${file}: ${reason}`,
  loaderFailed: ({ reason }) => `設定を読み込めません: ${reason}`,
  emptyConfigName: '設定ファイルの名前が空です',
  emptyEnvName: '環境変数ファイルの名前が空です',
  fileIsMissing: 'そのようなファイルはありません',
  fileIsFolder: 'ディレクトリです',
  fileTooLarge: ({ max }) => `上限の ${max} MiB を超えています`,
  badEncoding: ({ line, encoding }) =>
    `${line} 行目は有効な ${encoding} のテキストではありません。ファイルを UTF-8 で保存してください`,
  codeFence: 'Markdown のコードブロック記号で始まっています。それを削除してください',
  noBreakSpace: ({ line }) =>
    `${line} 行目にノーブレークスペースがあります。通常の空白にする必要があるかもしれません`,
  notJson: ({ reason }) => `有効な JSON ではありません: ${reason}`,
  notJsonAtAll: '有効な JSON ではありません',
  notStrictJson: '有効な JSON ではありません。コメントや末尾のカンマがないか確認してください',
  notKeysAndValues: '最上位にはキーと値が必要です',
  sectionNeedsKeys: ({ origin }) =>
    `${origin}はコマンド名なので、中身はキーと値でなければなりません`,
  notOneValue: ({ origin }) => `${origin}は単純な値 1 つでなければなりません`,
  notListOfValues: ({ origin }) => `${origin}は単純な値のリストでなければなりません`,
  inexactNumber: ({ origin }) =>
    `${origin}は大きすぎて正確に読み取れません。引用符で囲んでください`,
  separatorInFolder: ({ origin, separator }) =>
    `${origin}は「${separator}」で区切られますが、ディレクトリ名にその文字が含まれています`,
  renamedKey: ({ origin, key }) => `${origin}は「${key}」に名前が変わりました`,
  argvOnlyKey: ({ origin, flag }) =>
    `${flag} はコマンドラインでしか指定できないため、${origin}は無視します`,
  unknownKey: ({ origin }) => `${origin}を認識できません`,
  moreUnknownKeys: ({ count, file }) => `${file} には不明なキーがあと ${count} 個あります`,
  moreUnknownConfigKeys: ({ count }) => `設定には不明なキーがあと ${count} 個あります`,
  setKeyToFalse: ({ key }) => `無効にするには「${key}」を false にしてください`,
  keyBelongs: ({ places }) => `${places.join('または')}に書いてください`,
  atTopLevel: '最上位',
  inSection: ({ section }) => `セクション「${section}」`,
  inMoreSections: ({ count }) => `他の ${count} 個のセクションのいずれか`,
  envSkipped: ({ line, file }) =>
    `${file} の ${line} 行目は「名前=値」の形式ではないため読み飛ばします`,
  envStrayQuote: ({ line, file }) =>
    `${file} の ${line} 行目に曲がった引用符か閉じていない引用符があり、値に残ります`,
  envSwallowedLine: ({ line, file }) =>
    `${file} の ${line} 行目の引用符が閉じていないため、後の NAME=value がその値の一部になります`,
  envComment: ({ line, file }) =>
    `${file} の ${line} 行目の # はコメントの始まりになります。残すには値を引用符で囲んでください`,
  envAfterQuote: ({ line, file }) =>
    `${file} の ${line} 行目は閉じる引用符の後にも続いていますが、その部分は無視します`,
  envInnerQuotes: ({ line, file }) =>
    `${file} の ${line} 行目には引用符が複数あり、最後の引用符までを値とみなします`,
  envBackslash: ({ line, file }) =>
    `${file} の ${line} 行目のバックスラッシュは、ツールによって解釈が異なります`,
  envEscape: ({ line, file }) =>
    `${file} の ${line} 行目のバックスラッシュは、ツールによって解釈が異なります。一重引用符の中ではただの文字になります`,
  envDollar: ({ line, file }) =>
    `${file} の ${line} 行目の $ は展開されません。その意図であれば、値を一重引用符で囲んでください`,

  notDate: `${ISO_DATE}、または 2026/03/04 のような日付を指定してください`,
  shortYear: `2 桁の年は曖昧です。${ISO_DATE} を指定してください`,
  dayOrMonth: `日と月の順序が曖昧です。${ISO_DATE} を指定してください`,
  notMonth: `英語の月名、または ${ISO_DATE} を指定してください`,
  noSuchDate: 'そのような日付や時刻はありません',
  noOffset: '時刻が曖昧です。Z か、+09:00 のような時差を付けてください',
  noSuchOffset: 'そのような時差はありません',
  notTimeZone: 'タイムゾーンを指定してください (例: UTC、Asia/Tokyo)',
  zoneAbbreviation: 'タイムゾーンを指定してください (例: UTC、Asia/Tokyo)。略称は曖昧です',
  notJsonObject: '{"name":"value"} のような JSON が必要です',
  notKeyValue: '「キー=値」の形式で指定してください',
  emptyKey: '「=」の前のキーが空です',
  notIp: 'IP アドレスを指定してください (例: 192.0.2.1、2001:db8::1)',
  notNetmask: '1 の並びの後に 0 が並ぶネットマスクを指定してください (例: 255.255.255.0)',
  notNetwork: 'ネットワークを指定してください (例: 192.0.2.0/24)',
  prefixTooLong: ({ max }) => `プレフィックス長は ${max} 以下でなければなりません`,
  emptyPath: 'パスが空です',
  lineBreakInPath: 'パスが改行で終わっています',
  quoteInPath:
    'パスに引用符は使えません。閉じ引用符の直前のバックスラッシュは引用符をエスケープするので、最後のバックスラッシュを省いてください',
  noSuchFile: 'そのようなファイルはありません',
  noSuchDirectory: 'そのようなディレクトリはありません',
  noSuchPath: 'そのようなファイルやディレクトリはありません',
  notFile: 'ファイルではなくディレクトリです',
  notDirectory: 'ディレクトリではありません',
  notUrl: 'スキーム付きの URL を指定してください (例: https://example.com)',
  spaceInUrl: 'URL に余分な空白は使えません',
  driveAsUrl: 'URL を指定してください。パスであれば file:///C:/フォルダー と書いてください',
  badUrlPassword: 'パスワードの中では / を %2F、? を %3F、# を %23 と書いてください',
  badUrlBrackets: 'IPv6 のホストは https://[::1] のように角括弧で囲んでください',
  noUrlHost: 'URL にホストがありません',
  badUrlPort: 'ポートは 65535 以下の数でなければなりません',
  badFileUrl: 'ファイルの URL にはユーザーやポートを指定できません',
  badUrlHost: 'ホストが有効な名前でも IP アドレスでもありません',

  question: ({ prompt, hint }) => `${prompt}${hint && ` [${hint}]`} `,
  answerRefused: ({ reason }) => `入力が無効です: ${reason}`,
  answerYesOrNo: 'y か n で答えてください。',
  answerRequired: '入力が必要です。',
  yesLabel: 'はい',
  noLabel: 'いいえ',
  noChoiceLabel: '(なし)',
  noAnswer: ({ parameter }) => `中止しました: ${parameter} が入力される前に入力が終わりました`,

  settingsSynopsis: '各オプションの値とその指定元を表示する',
  settingsJsonFlag: 'JSON で出力する',
  settingsArgument: 'オプションを表示するコマンド',
  fromCommandLine: 'コマンドライン',
  fromDefault: 'デフォルト',
  notSet: '未設定',
  badSetting: ({ origin, reason }) => `${origin} は無効です: ${reason}`,

  scriptInstalled: ({ path }) => `${path} に書き込みました`,
  openNewShell: '新しく開いたシェルで Tab 補完が使えます。',
  notOnPath: ({ program }) =>
    `Tab 補完には ${program} が PATH 上に必要ですが、新しいシェルでは見つかりません。`,
  addLine: ({ file }) => `次の行を ${file} の末尾に追加し、新しいシェルを開いてください:`,
  addLineIfNeeded: ({ file }) =>
    `新しいシェルを開いてください。そこで Tab 補完が効かない場合は、次の行を ${file} に追加してください:`,
  scriptRemoved: ({ path }) => `${path} を削除しました`,
  noScript: ({ path }) => `${path} には何もインストールされていません`,
  notOwnScript: ({ path }) =>
    `${path} はこのプログラムのスクリプトではないため、変更しませんでした`,
  cannotInstall: ({ path }) => `${path} に書き込めません`,
  unknownShell: ({ word, shells }) =>
    `SHELL=「${word}」からはシェルを判別できません。次のいずれかを指定してください: ${shells.join(', ')}`,
  noFileName: ({ name }) => `「${name}」はファイル名にできません`,
  missingShell: ({ shells }) =>
    `--install か、スクリプトを出力するシェルを指定してください: ${shells.join(', ')}`,
  completionSynopsis: 'シェルで Tab 補完を使えるようにする',
  completionDescription:
    '--install を付けると、シェルが読み込む場所にスクリプトを書き込みます。付けないと、そのスクリプトを出力します。',
  completionInstallFlag: 'スクリプトを書き込む (デフォルトは $SHELL のシェル用)',
  completionUninstallFlag: 'スクリプトを削除する',
  completionNameFlag: 'リンクやエイリアスなど、この名前を補完の対象にする',
  completionTryFlag: 'これらの語の後で Tab が示す候補、または隠れているエラーを表示する',
  negatedCandidate: ({ description }) => `否定: ${description}`,
  fileNames: '(ファイル名)',
  folderNames: '(ディレクトリ名)',
  noCandidates: ({ seconds }) => `${seconds} 秒以内に候補が得られませんでした`,
  cannotComplete: ({ name }) => `「${name}」という名前のプログラムはシェルで補完できません`,

  unknownTool: ({ word, origin, tools }) =>
    `${origin} のツール「${word}」を認識できません\n使用できるツール: ${tools.join(', ')}`,
  installSynopsis: '各ツールの名前でこのプログラムへのリンクを作成する',
  installDescription:
    'いずれかの名前が別のファイルに使われている場合は、何も変更せずに失敗します。',
  installDryRunFlag: 'リンクを作成せずに表示だけする',
  installDirArgument: 'リンクを置くディレクトリ。デフォルトはプログラムのあるディレクトリ',
  emptyArgument: ({ argument }) => `${argument} が空です`,
  linked: ({ path, target }) => `リンクを作成しました: ${path} -> ${target}`,
  wouldLink: ({ path, target }) => `作成予定のリンク: ${path} -> ${target}`,
  allLinked: 'すべてのツールはリンク済みです',
  linkConflicts: ({ paths }) =>
    `このプログラムではない次のファイルが存在するため、リンクを作成しませんでした:\n  ${paths.join('\n  ')}`,
  noProgramFile: 'リンク先のファイルがありません。完全なファイル名でプログラムを起動してください',
  toolIsNoFileName: ({ tool }) => `ツール「${tool}」はファイル名にできません`,
  toolsShareFileName: ({ tool, other }) =>
    `Windows ではツール「${other}」と「${tool}」は同じファイル名になります`,
  percentInPath: ({ folder, path }) =>
    `${folder} の .cmd ファイルからは ${path} を参照できません: cmd は % と ASCII 以外の文字を正しく読めません\n` +
    '% を含まないパスでプログラムと同じ場所にインストールし、ファイル名は ASCII にしてください。',
  percentInTool: ({ tool }) => `ツール「${tool}」は % を含むため、.cmd ファイルから参照できません`,

  badResult: ({ reason }) => `結果がスキーマに合いません: ${reason}`,
  noResult: 'コマンドが結果を返しませんでした',
  inputNotObject: '入力はオブジェクトでなければなりません',
  unknownInputKey: ({ key }) => `不明なキー「${key}」`,
  wrongInputType: ({ key, types }) =>
    `「${key}」の型は ${types.join(' または ')} でなければなりません`,
  wrongItemType: ({ key, types }) =>
    `「${key}」の各要素の型は ${types.join(' または ')} でなければなりません`,
  itemWouldSplit: ({ key, separator }) =>
    `「${key}」の要素は、空にすることも「${separator}」を含めることもできません`,
  itemWouldBeTrimmed: ({ key }) => `「${key}」の要素の先頭や末尾に空白は置けません`,
  endedWithStatus: ({ status }) => `コマンドはステータス ${status} で終了しました`,
  mcpSynopsis: '標準入出力の MCP で、コマンドを AI エージェントに提供する',
  mcpReadOnlyFlag: '何も変更しないコマンドだけを提供する',
  missingPackage: ({ name }) =>
    `パッケージ ${name} が必要です。「npm install ${name}」でインストールしてください`,
} satisfies Required<AllMessages>;
