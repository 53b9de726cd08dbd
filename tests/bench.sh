#!/bin/sh
# Times the gearfem command beside CalculiX on one mesh in mm: tests/bench.sh [MESH]
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
mesh=${1:-$root/meshes/reducer-housing.msh.gz}
if ! command -v ccx >/dev/null; then
  echo "The benchmark needs CalculiX: sudo apt-get install calculix-ccx" >&2
  exit 3
fi

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
dotnet publish "$root/src/GearFem.Cli" -c Release --use-current-runtime --self-contained false \
  -p:PublishReadyToRun=true -o "$scratch/gearfem" -v quiet --nologo
dotnet run --project "$root/tests/GearFem.Benchmarks" -c Release -- "$scratch/gearfem/GearFem.Cli" "$mesh" "$scratch"
