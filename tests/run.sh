#!/usr/bin/env bash
# Installs the Debian packages that the tests lack, and runs them. Arguments go to `dotnet test`.
set -euo pipefail
cd "$(dirname "$0")/.."

missing=()
command -v gmsh >/dev/null || missing+=(gmsh)
command -v ccx >/dev/null || missing+=(calculix-ccx)
compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || missing+=(postgresql)
command -v chromium >/dev/null || missing+=(chromium)
/usr/bin/python3 -c 'import vtkmodules.vtkIOXML' 2>/dev/null || missing+=(python3-vtk9)

if ((${#missing[@]})); then
  if command -v apt-get >/dev/null; then
    as_root=(env DEBIAN_FRONTEND=noninteractive)
    ((EUID == 0)) || as_root=(sudo "${as_root[@]}")
    echo "Installing ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
  else
    echo "Not installed: ${missing[*]}. The tests that need them are skipped, or in CI fail." >&2
  fi
fi

results=$(mktemp -d)
trap 'rm -rf "$results"' EXIT
status=0
dotnet test tests/GearFem.Tests -c Release --logger 'trx;LogFileName=tests.trx' --results-directory "$results" "$@" || status=$?

if [[ ! -f $results/tests.trx ]]; then
  echo "The tests did not run." >&2
  exit 1
fi

count() { grep -o '<Counters [^>]*' "$results/tests.trx" | grep -o " $1=\"[0-9]*\"" | tr -dc 0-9; }
passed=$(count passed) failed=$(count failed)
skipped=$(($(count total) - passed - failed))
echo "$passed passed, $failed failed$( ((skipped == 0)) || echo ", $skipped skipped")"
exit "$status"
