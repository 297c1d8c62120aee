# shellcheck shell=sh disable=SC2154,SC3013 # Whoever reads this sets app, the folder of the jars, and options, that of the JVM's options.
# How tlm is started, from a checkout, an installation and a bundle alike. Each program that it ran would slow every start.

refuse() {
  echo "tlm: $1" >&2
  exit 1
}

refuse_java() {
  refuse "Java 17 or later is needed, but $1"
}

# Sets java to the first that a folder of the PATH has.
search_path() {
  rest=$PATH:
  while [ -n "$rest" ]; do
    java=${rest%%:*}/java rest=${rest#*:}
    if [ -x "$java" ] && [ -f "$java" ]; then return; fi
  done
  refuse_java "java was not found"
}

# Sets java, runtime (its folder) and version. Starting it to ask for its version is the last resort.
find_java() {
  if [ -x "$app/../runtime/bin/java" ]; then
    java=${app%/*}/runtime/bin/java
  elif [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || refuse_java "$java was not found"
  else
    search_path
  fi
  runtime=$java
  if [ -h "$java" ]; then runtime=$(readlink -f "$java" 2>/dev/null) || runtime=$java; fi
  runtime=${runtime%/bin/java}
  version='' release=''
  if [ -f "$runtime/release" ]; then
    while IFS='="' read -r name _ value _; do
      case $name in
        JAVA_VERSION) version=$value ;;
        JAVA_RUNTIME_VERSION) release=$value ;;
      esac
    done <"$runtime/release"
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
  case $locale in
    '' | C | POSIX | C.UTF-8) charset=US-ASCII ;;
    *) charset=$(locale charmap 2>/dev/null || true) ;;
  esac
  case $charset in
    ANSI_X3.4-1968 | US-ASCII) export LC_ALL=C.UTF-8 ;;
  esac
  # The system's own messages end up inside ours, and in marks, so they stay in English.
  export LANGUAGE=C
}

# Sets archive to the class archive's path within any folder of them. It fits only this Java, this build and this place of the jars.
name_archive() {
  build=unknown
  if [ -f "$app/build-id" ]; then read -r build <"$app/build-id" || true; fi
  archive=$app/${runtime##*/}-${release:-$version}+$build.jsa
}

# Makes the archive beside the jars, where every user finds it. The product also runs without one.
archive_classes() {
  name_archive
  "$java" -cp "$app/tlm.jar" tlm.cli.ClassArchive "$app/archives$archive" </dev/null >/dev/null 2>&1 || true
}

# Java maps an archive without looking at its length, and dies if it was cut short. So its length is kept beside it.
is_whole() {
  [ -f "$1.size" ] && read -r size <"$1.size" && [ "$size" = $(($(command -p wc -c <"$1"))) ]
}

is_current() {
  [ -r "$1" ] && [ ! "$app/tlm.jar" -nt "$1" ] && [ ! "$runtime/lib/modules" -nt "$1" ] && is_whole "$1"
}

# Sets classes to the option that uses an archive, or that has one made in the user's cache meanwhile.
choose_archive() {
  name_archive
  case ${XDG_CACHE_HOME:-} in
    /*) found=$XDG_CACHE_HOME/tlm$archive ;;
    *) found=${HOME:-/nonexistent}/.cache/tlm$archive ;;
  esac
  if is_current "$app/archives$archive"; then
    found=$app/archives$archive
  elif ! is_current "$found"; then
    classes=-Dtlm.archive=$found
    return
  fi
  if [ ! -s "$found" ]; then
    classes=-Xshare:auto
  elif [ "${version%%[!0-9]*}" -ge 25 ]; then
    classes=-XX:AOTCache=$found
  else
    classes=-XX:SharedArchiveFile=$found
  fi
}

# True if a file's first word, or else its second, is a number below another.
is_below() {
  [ -r "$1" ] && read -r first second _ <"$1" || return 1
  case $first in *:) first=$second ;; esac
  case $first in '' | *[!0-9]* | ???????????????*) return 1 ;; esac
  [ "$first" -lt "$2" ]
}

# True if nothing says that memory is short: neither the machine, its container, the site nor the user.
is_roomy() {
  case " $* ${TLM_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} " in *" --memory"* | *" -Xm"* | *RAM* | *HeapSize*) return 1 ;; esac
  [ -z "${TLM_SITE_OPTIONS:-}$limits" ] && [ ! -f /etc/tlm/options.ini ] && [ ! -f "$root/options.ini" ] &&
    ! is_below /proc/meminfo 3500000 && ! is_below /sys/fs/cgroup/memory.max 3500000000 &&
    ! is_below /sys/fs/cgroup/memory/memory.limit_in_bytes 3500000000
}

# Under "ulimit -v", the addresses that Java reserves and never uses count too. This sets limits to options that fit.
fit_address_space() {
  limits=
  # shellcheck disable=SC3045 # Every shell that this meets has the option.
  kib=$(ulimit -v 2>/dev/null) || return 0
  case $kib in '' | *[!0-9]*) return 0 ;; esac
  [ "$kib" -ge 655360 ] || refuse "Java needs 640 MiB of address space, but 'ulimit -v' allows $((kib / 1024)) MiB"
  export MALLOC_ARENA_MAX=1
  limits="-XX:MaxRAM=$((kib / 1024 - 560))m -XX:MaxVirtMemFraction=1 -XX:CompressedClassSpaceSize=48m -XX:ReservedCodeCacheSize=48m -Dtlm.stack=48"
}

# True if some options, or a file of options that they name, choose a garbage collector.
names_collector() {
  for word; do
    case $word in
      *+UseG1GC* | *+UseParallelGC* | *+UseZGC* | *+UseShenandoahGC* | *+UseEpsilonGC* | *-UseSerialGC*) return 0 ;;
      @* | -XX:VMOptionsFile=* | -XX:Flags=*)
        file=${word#@}
        if grep -qsE '^[^#]*\+Use(G1|Parallel|Z|Shenandoah|Epsilon)GC' -- "${file#-XX:*=}"; then return 0; fi
        ;;
    esac
  done
  return 1
}

launch() {
  if ! cd -P . 2>/dev/null || [ ! -d "$PWD" ]; then refuse "the current folder is gone; change to another"; fi
  choose_archive
  fit_address_space
  heap=-Dtlm.locale=$locale
  if [ "${1:-}" = run ] && is_roomy "$@"; then heap=@$options/roomy.options; fi
  # Marking leaves the programs to a second process, with which the optimising compiler of this one would only compete.
  if [ "${1:-}" = grade ]; then heap=-XX:TieredStopAtLevel=1; fi
  # A search allocates fast and on one thread, which suits the serial collector. Java refuses to start if it is given two.
  collector=-XX:+UseSerialGC
  # shellcheck disable=SC2086 # These are lists of words.
  if names_collector ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} ${TLM_JAVA_OPTIONS:-}; then collector=; fi
  # Java would take the first file that it opens for an input that is closed.
  if ! { true 3<&0; } 2>/dev/null; then exec </dev/null; fi
  # shellcheck disable=SC2086 # Those without quotes are lists of words.
  exec "$java" $collector "@$options/jvm.options" "$heap" "$classes" "-Dtlm.locale=$locale" $limits ${TLM_JAVA_OPTIONS:-} -jar "$app/tlm.jar" "$@"
}
