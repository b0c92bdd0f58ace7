# shellcheck shell=sh
# Java reads arguments and file names as ASCII under the C locale, and also when any part of the locale is not
# installed. In that case `locale` complains, so its answer is more than the name of an encoding.
case $(locale charmap 2>&1 || true) in
  '' | ANSI_X3.4-1968 | ASCII | US-ASCII | *[!A-Za-z0-9._-]*)
    # The window takes its language from these variables, whether or not the locale is installed.
    case ${LC_ALL:-} in
      [a-z][a-z] | [a-z][a-z][_.]*) export LANGUAGE="${LANGUAGE:-$LC_ALL}" ;;
    esac
    utf8=$(locale -a 2>/dev/null | grep -i -E '^(C|en_US)\.utf-?8$' | head -n 1)
    export LC_ALL="${utf8:-C.UTF-8}"
    ;;
esac
