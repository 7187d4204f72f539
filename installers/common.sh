# What the recipes for all systems share. They source it, and are run from anywhere.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# jdeps finds all but the last two, which are loaded by name: other code pages, and reading a jar as a file system.
modules=java.base,java.desktop,java.logging,java.management,java.naming,java.sql,java.xml,jdk.unsupported,jdk.charsets,jdk.zipfs
icon=resources/org/auscult/ui/icon-256.png
work=target/installers/work
out=target/installers

# Leaves the jars in $work/input, the notices in $work/notices and a trimmed runtime in $work/runtime.
# With --no-build, target/auscult is taken as it is.
prepare() {
  [ "${1:-}" = --no-build ] || ./mvnw -B -q -Dmaven.test.skip=true package
  rm -rf "$out"
  mkdir -p "$work/input" "$work/notices"
  cp target/auscult/lib/*.jar "$work/input"
  main_jar=$(basename "$work"/input/auscult-*.jar)
  version=${main_jar#auscult-}
  version=${version%.jar}

  for jar in "$work"/input/*.jar; do
    name=$(basename "$jar" | sed 's/-[0-9].*//')
    if ! grep -qF "\`$name\`" installers/NOTICES.md; then
      echo "installers/NOTICES.md does not give the licence of $name" >&2
      exit 1
    fi
  done
  cp -R LICENSE installers/NOTICES.md installers/licences "$work/notices"

  jlink --add-modules "$modules" --strip-java-debug-attributes --no-header-files --no-man-pages --output "$work/runtime"
  # The runtime's own classes start faster from an archive, which jlink 17 does not make.
  "$work/runtime/bin/java" -Xshare:dump >/dev/null

  described=(--app-version "$version" --vendor Auscult --copyright "The Auscult authors; GPL-3.0-only"
    --description "Annotate, teach and study lung sounds")
  contents=(--input "$work/input" --main-jar "$main_jar" --main-class org.auscult.Auscult
    --runtime-image "$work/runtime" --java-options -Dfile.encoding=UTF-8)
}
