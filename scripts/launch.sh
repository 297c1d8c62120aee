# shellcheck shell=sh disable=SC2154 # Whoever reads this sets app, the folder of the jars, and options, the file of JVM options.
# How tlm is started, from a checkout and from an installation alike.

refuse_java() {
  echo "tlm: Java 17 or later is needed, but $1" >&2
  exit 1
}

# Sets java. Starting it only to ask for its version would slow every run, so the file that says it is tried first.
find_java() {
  java=java
  if [ -n "${JAVA_HOME:-}" ]; then java=$JAVA_HOME/bin/java; fi
  found=$(command -v "$java") || refuse_java "$java was not found"
  found=$(readlink -f "$found" 2>/dev/null) || found=
  version=
  if [ -f "${found%/bin/java}/release" ]; then
    while IFS='="' read -r name _ value _; do
      if [ "$name" = JAVA_VERSION ]; then version=$value; fi
    done <"${found%/bin/java}/release"
  fi
  if [ -z "$version" ]; then
    version=$("$java" -version 2>&1 </dev/null | sed -n 's/.* version "\([^"]*\)".*/\1/p')
  fi
  case $version in
    '') refuse_java "$java does not say which version it is" ;;
    [0-9] | [0-9][!0-9]* | 1[0-6] | 1[0-6][!0-9]*) refuse_java "$java is version $version" ;;
  esac
}

# With no locale, or one that is not installed, Java could not read a question or a file name with an accent in it.
choose_locale() {
  locale=${LC_ALL:-${LC_CTYPE:-${LANG:-}}}
  case $locale:$(locale charmap 2>/dev/null || true) in
    :* | C:* | POSIX:* | *:ANSI_X3.4-1968 | *:US-ASCII) export LC_ALL=C.UTF-8 ;;
  esac
}

# Classes that are parsed ahead of time shorten the start-up. The product also runs without them.
# shellcheck disable=SC2016 # The dollar is the question's own.
archive_classes() {
  if "$java" "@$options" "-XX:ArchiveClassesAtExit=$app/new.jsa" -jar "$app/tlm.jar" \
    run --jit always "$1/queens.tlm" -q '$make(C,@queens(4,C),All).' </dev/null >/dev/null 2>&1; then
    mv "$app/new.jsa" "$app/tlm.jsa" 2>/dev/null || true
  fi
}

launch() {
  # A missing archive would also switch off the one that comes with Java.
  if [ -f "$app/tlm.jsa" ]; then classes=-XX:SharedArchiveFile=$app/tlm.jsa; else classes=-Xshare:auto; fi
  # shellcheck disable=SC2086 # TLM_JAVA_OPTIONS is a list of words.
  exec "$java" "@$options" "$classes" "-Dtlm.locale=$locale" ${TLM_JAVA_OPTIONS:-} -jar "$app/tlm.jar" "$@"
}
