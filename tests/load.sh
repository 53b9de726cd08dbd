#!/bin/sh
# Starts a server on 127.0.0.1 and measures /v1/solve for about 90 seconds. Linux only.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
dotnet build "$root/src/GearFem.Cli" -c Release -v quiet --nologo
dotnet run --project "$root/tests/GearFem.LoadTest" -c Release -- "$root/src/GearFem.Cli/bin/Release/net10.0/GearFem.Cli" "$root" "$scratch"
