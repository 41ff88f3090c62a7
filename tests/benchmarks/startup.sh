#!/usr/bin/env bash
# Times whole runs of the Release tool against an empty .NET program. Needs hyperfine.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

dotnet new console --output "$work/empty" >/dev/null
echo 'return 0;' > "$work/empty/Program.cs"
dotnet build "$work/empty" --configuration Release --verbosity quiet >/dev/null
dotnet build src/TrayRules.Cli --configuration Release --verbosity quiet >/dev/null

printf 'Stage,Vapor flow,Liquid flow,Vapor density,Liquid density\n1,1.2,52,6,700\n2,1.25,70,6.9,690\n' > "$work/loads.csv"
dotnet build-server shutdown >/dev/null
run="src/TrayRules.Cli/bin/Release/net11.0/trayrules run rules/rtm-26-02-51-80/examples"
hyperfine --shell none --warmup 3 --runs 30 \
  --command-name empty "$work/empty/bin/Release/net11.0/empty" \
  --command-name rating "$run/01-stabilizer.yaml" \
  --command-name sheet "$run/01-stabilizer.yaml --sections $work/loads.csv" \
  --command-name design "$run/05-design-column.yaml --set tray_spacing="
