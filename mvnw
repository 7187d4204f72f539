#!/bin/sh
# Runs Maven: an installed 3.8 or later, else one fetched from the repository that MVNW_REPOURL names.
set -eu
cd "$(dirname "$0")"

version=3.9.9
fetched=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/apache-maven-$version

if command -v mvn >/dev/null 2>&1 && mvn -B -v 2>/dev/null | grep -Eq 'Apache Maven (3\.([89]|[1-9][0-9])|[4-9])'; then
  exec mvn "$@"
fi

if [ ! -x "$fetched/bin/mvn" ]; then
  if [ -z "${MVNW_REPOURL:-}" ]; then
    echo "Maven 3.8 or later is needed. Install it (apt install maven, brew install maven)," >&2
    echo "or set MVNW_REPOURL to a Maven repository and it is fetched from there." >&2
    exit 1
  fi
  url=${MVNW_REPOURL%/}/org/apache/maven/apache-maven/$version/apache-maven-$version-bin.tar.gz
  mkdir -p "$(dirname "$fetched")"
  partial=$(mktemp -d "$fetched.XXXXXX")
  trap 'rm -rf "$partial"' EXIT
  if command -v curl >/dev/null 2>&1; then
    curl -fsSL -o "$partial/maven.tar.gz" "$url"
  else
    wget -q -O "$partial/maven.tar.gz" "$url"
  fi
  tar -xzf "$partial/maven.tar.gz" -C "$partial"
  mv "$partial/apache-maven-$version" "$fetched"
  rm -rf "$partial"
fi
exec "$fetched/bin/mvn" "$@"
