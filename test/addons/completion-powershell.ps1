# Presses Tab at the ^ of each line in a JSON file, and prints what came of it as JSON.
param($casesFile, $setUp)
$cases = Get-Content -Raw -Encoding utf8 $casesFile | ConvertFrom-Json
Invoke-Expression $setUp

$results = foreach ($case in $cases) {
    $cursor = $case.line.IndexOf('^')
    $line = $case.line.Remove($cursor, 1)
    $global:LASTEXITCODE = 41
    $Error.Clear()
    $clock = [System.Diagnostics.Stopwatch]::StartNew()
    $found = TabExpansion2 $line $cursor
    $result = @{
        seconds = $clock.Elapsed.TotalSeconds
        traces  = @($LASTEXITCODE) + @($Error | ForEach-Object { "$_" })
        offers  = @($found.CompletionMatches | ForEach-Object { , @($_.CompletionText, $_.ListItemText, $_.ToolTip) })
    }
    if ($case.runs -and $result.offers.Count -eq 1) {
        $start = $found.ReplacementIndex
        Invoke-Expression $line.Remove($start, $found.ReplacementLength).Insert($start, $result.offers[0][0]) | Out-Null
        $result.got = Get-Content -Encoding utf8 ran | Select-Object -Last 1 | ForEach-Object { "$_" }
        Remove-Item ran
    }
    $result
}
ConvertTo-Json -InputObject @($results) -Depth 5 -EscapeHandling EscapeNonAscii
