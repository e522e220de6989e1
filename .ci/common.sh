# Sourced by every script here. Enters the repository and provides $scratch and $java.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
java=${bin}java
build_classpath=org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath

fail() {
  echo "$0: $*" >&2
  exit 1
}

# Runs a command between a heading and its time.
step() {
  local start=$SECONDS
  echo "=== $*"
  "$@"
  echo "=== $((SECONDS - start)) s: $*"
}

# Runs two functions at once, and fails if either does. The second one's output follows the first's.
side_by_side() {
  local first second status=0
  "$1" &
  first=$!
  "$2" >"$scratch/second" 2>&1 &
  second=$!
  wait $first || status=$?
  wait $second || status=$?
  cat "$scratch/second"
  return $status
}

# Prints the class path of the programs in .ci/tools/pom.xml.
tools() {
  local file=$PWD/.ci/tools/target/classpath
  if [[ ! $file -nt .ci/tools/pom.xml ]]; then
    mvn -B -q -f .ci/tools/pom.xml "$build_classpath" -Dmdep.outputFile="$file" >&2
  fi
  cat "$file"
}

# expect PATTERN COMMAND...: the command must succeed, and print a line that matches.
expect() {
  local pattern=$1
  shift
  "$@" | tee "$scratch/output"
  grep -Eq -- "$pattern" "$scratch/output" || fail "no line matches '$pattern' from: $*"
}

# Runs a command that may print nothing on standard error but the JVM's line on the Vector API.
without_warnings() {
  local status=0
  "$@" 2>"$scratch/errors" || status=$?
  if grep -v '^WARNING: Using incubator modules: jdk.incubator.vector$' "$scratch/errors" >&2; then
    fail "unexpected messages from: $*"
  fi
  return $status
}

java_version() {
  "$1" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.specification.version = //p'
}

# Prints the java of the newest JDK, 17 or later, whose version is not that of the build; or nothing.
# OTHER_JAVA_HOME overrides the search in the places where Linux and macOS keep JDKs.
other_java() {
  if [[ -n ${OTHER_JAVA_HOME:-} ]]; then
    echo "$OTHER_JAVA_HOME/bin/java"
    return
  fi
  local own home version newest=16 found=
  own=$(java_version "$java")
  for home in /usr/lib/jvm/* /Library/Java/JavaVirtualMachines/*/Contents/Home; do
    [[ -x $home/bin/javac ]] || continue
    version=$(java_version "$home/bin/java")
    if [[ $version != "$own" ]] && ((${version%%.*} > newest)); then
      newest=$version
      found=$home/bin/java
    fi
  done
  echo "$found"
}
