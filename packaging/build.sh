#!/usr/bin/env bash
# Builds the self-contained archives in artifacts/dist. It needs the .NET SDK, git, zip and tar.
# It works on a copy of the sources, because publishing for a platform rewrites the lock files.
set -euo pipefail
cd "$(dirname "$0")/.."
dist=$PWD/artifacts/dist
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mkdir -p "$work/sources" "$dist"
git ls-files -z --cached --others --exclude-standard -- . ':!tests' |
  tar --null --ignore-failed-read -T - -cf - | tar -xf - -C "$work/sources"

publish() {
  local platform=$1
  local folder=$work/$platform/trayrules
  dotnet publish "$work/sources/src/TrayRules.Cli" --configuration Release --runtime "$platform" --self-contained \
    --output "$folder" --verbosity quiet --disable-build-servers \
    -p:PublishReadyToRun=true -p:Precompile=false \
    -p:RunAnalyzers=false -p:DebugType=none -p:PathMap="$work/sources=."
  # These serve only an editor.
  rm -f "$folder"/*.xml
  cp -r README.md README.ru.md CHANGELOG.md docs "$folder"
}

publish win-x64
rm -f "$dist/trayrules-win-x64.zip"
(cd "$work/win-x64" && zip -qr "$dist/trayrules-win-x64.zip" trayrules)

publish linux-x64
install packaging/workbench "$work/linux-x64/trayrules"
tar -czf "$dist/trayrules-linux-x64.tar.gz" --owner=0 --group=0 -C "$work/linux-x64" trayrules

ls -l "$dist"
