# Completion for PowerShell
#BEGIN
# Completion for PowerShell
Register-ArgumentCompleter -Native -CommandName @('my-tool') -ScriptBlock {
    param($word, $ast, $cursor)
    Set-StrictMode -Off
    $utf8 = [System.Text.Encoding]::UTF8
    $pieces = @()
    $last = $null
    foreach ($element in $ast.CommandElements | Select-Object -Skip 1) {
        if ($element.Extent.StartOffset -ge $cursor) { break }
        # A word such as -o=a.txt is cut in two at the dot.
        $isRest = $last -is [System.Management.Automation.Language.CommandParameterAst] -and
            $last.Extent.EndOffset -eq $element.Extent.StartOffset
        $joint = if ($isRest) { '+' } else { ' ' }
        $parts = @($element)
        if ($element.Elements) { $parts = $element.Elements }
        if ($element.NestedAst) { $parts = $element.NestedAst }
        if ($element.Argument) {
            $pieces += "$joint-$($element.ParameterName):"
            $joint = '+'
            $parts = @($element.Argument)
        }
        foreach ($part in $parts) {
            if ($part.Extent.StartOffset -ge $cursor) { break }
            $last = $part
            $text = if ($part.Value -is [string]) { $part.Value } else { $part.Extent.Text }
            # PowerShell has put in the variables of the word at the cursor, as in $HOME/notes.
            if ($part.NestedExpressions -and $part.Extent.EndOffset -ge $cursor) {
                $text = $word -replace '^"(.*)"$', '$1'
            }
            $pieces += $joint + $text
            $joint = ','
        }
    }
    $line = $ast.Extent.StartScriptPosition.GetFullScript()
    $typed = ''
    if (-not $last -or $last.Extent.EndOffset -lt $cursor) {
        # The tree has nothing for an empty word or item.
        $pieces += if ($line[$cursor - 1] -eq ',') { ',' } else { ' ' }
    }
    elseif ($last.ParameterName -and $last.Extent.Text.EndsWith(':')) { $pieces += '+' }
    else { $typed = $last.Extent.Text }

    $program = $ast.GetCommandName()
    $tool = ''
    $file = foreach ($each in $program, 'my-tool') {
        $found = Get-Command $each -CommandType Alias, Application, ExternalScript -TotalCount 1 -ErrorAction Ignore
        if ($found.ResolvedCommand) { $found = $found.ResolvedCommand }
        if ($found.Path) { $found.Path; break }
    }
    if (-not $file) { return }
    $question = @('completion', 'powershell') + "--tool=$tool"
    foreach ($piece in $pieces) { $question += '--ask=' + [Convert]::ToBase64String($utf8.GetBytes($piece)) }
    $start = [System.Diagnostics.ProcessStartInfo]::new($file, ($question -join ' ').Replace('"', '\"'))
    if ($file -like '*.ps1') {
        # Beside such a shim, npm writes a batch file, which starts sooner than a second PowerShell.
        $start.FileName = [System.IO.Path]::ChangeExtension($file, 'cmd')
        if ($env:OS -ne 'Windows_NT' -or -not [System.IO.File]::Exists($start.FileName)) {
            $start.FileName = Join-Path $PSHOME $(if ($PSEdition -eq 'Core') { 'pwsh' } else { 'powershell' })
            $start.Arguments = '-NoProfile -File "' + $file + '" ' + $start.Arguments
        }
    }
    $start.WorkingDirectory = $ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath
    $start.UseShellExecute = $false
    $start.CreateNoWindow = $start.RedirectStandardInput = $true
    $start.RedirectStandardOutput = $start.RedirectStandardError = $true
    $process = [System.Diagnostics.Process]::Start($start)
    $process.StandardInput.Close()
    $process.BeginErrorReadLine()
    $clock = [System.Diagnostics.Stopwatch]::StartNew()
    $isReply = $false
    $reply = while ($true) {
        $next = $process.StandardOutput.ReadLineAsync()
        $left = 5000 - $clock.ElapsedMilliseconds
        if ($left -le 0 -or -not $next.Wait([int]$left)) {
            if ($PSEdition -eq 'Core') { $process.Kill($true) } elseif (-not $process.HasExited) { $process.Kill() }
            break
        }
        if ($null -eq $next.Result -or $next.Result -ceq ':reply-end:') { break }
        if ($isReply) { $next.Result } else { $isReply = $next.Result -ceq ':reply-begin:' }
    }

    if ($reply -ccontains 'files') { return }
    $results = foreach ($each in @($reply) -clike 'result *') {
        $text, $label, $type, $tip = foreach ($field in $each.Split(' ')[1..4]) { $utf8.GetString([Convert]::FromBase64String($field)) }
        # 5.1 would pass such a word on with a quote in place of its backslash. A folder can do without.
        if ($PSEdition -ne 'Core' -and $text -match '\\''$') {
            if ($type -ne 'ProviderContainer') { continue }
            $text = $text -replace '\\+''$', "'"
        }
        [System.Management.Automation.CompletionResult]::new($text, $label, $type, $tip)
    }
    if ($results) { return $results }
    # No output would bring file names, so give what changes nothing. For an empty word that is an
    # empty result, but only the line editor bears one.
    if ($typed) { return $typed }
    $edited = $null
    $editor = 'Microsoft.PowerShell.PSConsoleReadLine' -as [type]
    if ($editor) { $editor::GetBufferState([ref]$edited, [ref]$null) }
    if ($edited -ceq $line) { '' } else { ' ' }
}
#END
