# shellcheck shell=sh
# Starts Fiable with the arguments of the launcher that reads this file. That launcher has set:
#   java   the Java command
#   jar    the program
#   cache  a folder for the class archive, which need not exist or be writable

case ${1:---lang} in
  --lang*) window=true ;;
  *) if [ -f "$1" ]; then window=true; else window=false; fi ;;
esac

# FIABLE_OPTIONS holds more flags for Java, such as -Xmx8g. Java's own warnings must stay out of the JSON.
flags="-XX:MaxRAMPercentage=60 -Xlog:disable -Xlog:all=error:stderr ${FIABLE_OPTIONS:-}"
# The serial collector takes the least time and memory, but its pauses would be felt in the window.
# There a small young generation keeps short the pauses that copy a long table's rows.
case $window$flags in
  *+Use*GC*) ;;
  true*) flags="-XX:MaxNewSize=48m -XX:MaxTenuringThreshold=0 $flags" ;;
  *) flags="-XX:+UseSerialGC $flags" ;;
esac

# The classes that the first window loads are archived when it closes, and later starts map the archive.
archive=$cache/classes-$(printf %s "$jar" | cksum | cut -d ' ' -f 1).jsa
# shellcheck disable=SC2086
if [ -f "$archive" ] && [ -z "$(find "$jar" -newer "$archive")" ]; then
  exec "$java" $flags -XX:SharedArchiveFile="$archive" -Dfiable.command="$0" -jar "$jar" "$@"
elif $window && [ -n "${DISPLAY:-}" ] && mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ] &&
  "$java" -Xshare:on -version >/dev/null 2>&1; then
  # This shell outlives Java to put the archive in place, so it passes on a signal to stop.
  "$java" $flags -XX:ArchiveClassesAtExit="$archive.$$" -Dfiable.command="$0" -jar "$jar" "$@" &
  process=$!
  trap 'kill "$process" 2>/dev/null || true' HUP INT TERM
  status=0
  wait "$process" || status=$?
  # A signal ends the wait before it ends Java.
  while kill -0 "$process" 2>/dev/null; do
    wait "$process" || true
  done
  if [ "$status" -eq 0 ] && [ -s "$archive.$$" ]; then
    mv -f "$archive.$$" "$archive"
  fi
  rm -f "$archive.$$"
  exit "$status"
else
  exec "$java" $flags -Dfiable.command="$0" -jar "$jar" "$@"
fi
