#!/usr/bin/env bash
# Installs the package as users do, from a tarball and from git (at HEAD), and uses it.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

install_in() {
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  echo '{ "private": true }' >package.json
  npm install --no-audit --no-fund --prefer-offline --loglevel error "${@:2}"
}

# The output of a run that passes is only its totals.
play_suite() {
  "$@" run >run.log || { cat run.log; return 1; }
  tail -n 1 run.log
}

check() {
  echo "Installing from $1"
  install_in "$1" "$2" typescript@5 @types/node@20
  play_suite npx --no wagersim
  node -e 'require("wagersim/schemas/scenario.json"); require("wagersim/schemas/config.json")'
  cp "$root/test/api/consumer.mts" .
  local tsc=(npx --no -- tsc consumer.mts --strict --target es2022 --lib es2022)
  "${tsc[@]}" --module preserve --moduleResolution bundler --noEmit
  "${tsc[@]}" --module nodenext
  node consumer.mjs
}

(cd "$root" && npm pack --silent --pack-destination "$scratch" >/dev/null)
check tarball "$scratch"/wagersim-*.tgz
check git "git+file://$root#$(git -C "$root" rev-parse HEAD)"

for version in 29 30; do
  echo "Requiring it under Jest $version"
  install_in "jest-$version" "$scratch"/wagersim-*.tgz "jest@$version"
  cp "$root/test/api/consumer.jest.cjs" consumer.test.js
  NODE_OPTIONS='' npx --no jest
done

install_in node node@24
node24=$scratch/node/node_modules/node/bin/node
echo "Playing on Node $("$node24" --version)"
cd "$scratch/tarball"
play_suite "$node24" node_modules/wagersim/dist/cli.js
"$node24" consumer.mjs
echo 'The package works.'
