# Starts a product. Sourced after java.sh, with these set:
#   $name      the launcher's name              $product   the folder with plugins/ and configuration/, never written
#   $launcher  its path                         $added     where plug-ins are added, while that can be written
#   $examples  the example studies

is_running() { kill -0 "$1" 2>/dev/null || [ -d "/proc/$1" ] || ps -p "$1" >/dev/null 2>&1; }

# Removes those of these paths whose last part ends in the id of a process that has ended.
remove_abandoned() {
  local path
  for path; do
    [ ! -e "$path" ] || is_running "${path##*[/.]}" || rm -rf "$path" 2>/dev/null || true
  done
}

# Most runs last seconds, and with the usual depth of inlining the JIT compiler takes half their CPU time.
jvm_options=(-Xshare:auto -Xlog:disable -XX:-UsePerfData -XX:+UseParallelGC -XX:MaxRAMPercentage=50
  -XX:MaxInlineLevel=6 -XX:FreqInlineSize=100 -XX:InlineSmallCode=600 -Dfile.encoding=UTF-8)

# Where Linux gives large pages only on request, they spare a growing heap most of its page faults.
if { read -r huge_pages </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null && [[ $huge_pages == *'[madvise]'* ]]; then
  jvm_options+=(-XX:+UseTransparentHugePages)
fi

# Java would fill a third of the heap limit with garbage, however little a run keeps. This holds that part to about
# 400 MB. It is a ratio because a size could take the whole heap of a container that has far less than its machine.
if [[ ${ISOPLETH_JAVA_OPTIONS:-} != *-Xm[xn]* ]] && pages=$(getconf _PHYS_PAGES 2>/dev/null) && page=$(getconf PAGESIZE); then
  old_to_young=$((pages * page / 2 / 400000000 - 1))
  [ "$old_to_young" -le 2 ] || jvm_options+=("-XX:NewRatio=$old_to_young" -XX:NewSize=128m)
fi

# For commands that end when their job is done. They stop short of the workbench's and the installer's components, which
# start at level 5, and leave to the optimising compiler only code that has run ten times as often as it usually asks.
batch_options=(-Dosgi.startLevel=4 -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000
  -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000)

# Sets the array $equinox to the command that starts $product in the configuration area $1, with more JVM options.
equinox_command() {
  local configuration=$1
  shift
  equinox=("$java" "${jvm_options[@]}")
  [[ $OSTYPE != darwin* ]] || equinox+=(-XstartOnFirstThread)
  # Or Java warns of what SWT and Equinox do.
  [ "$java_version" -lt 24 ] || equinox+=(--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow)
  equinox+=("-Declipse.p2.data.area=@config.dir/p2" "$@"
    -jar "$product"/plugins/org.eclipse.equinox.launcher_*.jar -nosplash -configuration "$configuration")
}

# Sets $warm to a folder in $1 that holds Equinox's caches and a class-data archive, for this product and this Java.
# If there is none yet, a small study is run in the scratch folder $2 to fill one. Later commands start faster.
warm_up() {
  local real scratch=$2/warm
  real=$(readlink -f "$java" 2>/dev/null) || real=$java
  warm=$1/warm-$({ echo "$real"; cat "${real%/bin/java}/release" 2>/dev/null || true; } | cksum | tr -s ' \t' -)
  [ ! -d "$warm" ] || return 0
  mkdir "$scratch"
  # Some JVMs cannot write a class-data archive, and the product runs without one.
  { run_small_study "$scratch" "-XX:ArchiveClassesAtExit=$scratch/classes.jsa" && [ -f "$scratch/classes.jsa" ] ||
    { rm -f "$scratch/classes.jsa" && run_small_study "$scratch"; }; } >"$scratch/log" 2>&1 </dev/null || {
    cat "$scratch/log" "$scratch"/configuration/*.log 2>/dev/null | head -n 20 >&2 || true
    die "the product in $product does not start on $java"
  }
  # If another command was quicker, this one's folder lands inside the other's.
  mv "$scratch" "$warm"
  rm -rf "$warm/warm"
}

run_small_study() {
  local scratch=$1 status=0
  shift
  rm -rf "$scratch/configuration"
  cp -R "$product/configuration" "$scratch"
  chmod -R u+w "$scratch"
  equinox_command "$scratch/configuration" "$@"
  "${equinox[@]}" :run ":$product/launcher/warm-up.qra" :--out ":$scratch/results" || status=$?
  # The product explains its own statuses, 1 and 2, when the user's command meets the same fault.
  [ $status -le 2 ] && [ -d "$scratch/configuration/org.eclipse.osgi" ]
}

# Becomes the product, with the user's arguments. $1 is a writable folder, in which this process has made runs/PID.
start_product() {
  local area=$1 options argument
  shift
  # The next command removes this configuration area: exec leaves no shell to do it, but lets signals reach Java.
  remove_abandoned "$area"/runs/*
  warm_up "$area" "$area/runs/$$"
  cp -R "$warm/configuration/." "$area/runs/$$"
  read -r -a options <<<"${ISOPLETH_JAVA_OPTIONS:-}"
  case ${1:-} in
    run | check | compare | effects | domino | tree | models | --version)
      options=("${batch_options[@]}" ${options[@]+"${options[@]}"}) ;;
  esac
  [ -z "${ISOPLETH_HOME:-${HOME:-}}" ] || export ISOPLETH_HOME=${ISOPLETH_HOME:-$HOME/.$name}
  equinox_command "$area/runs/$$" "-XX:SharedArchiveFile=$warm/classes.jsa" "-Disopleth.product=$product" \
    "-Disopleth.launcher=$launcher" "-Disopleth.plugins=$added" "-Disopleth.examples=$examples" \
    "-Disopleth.brand=$([ ! -d "$product/brand" ] || echo "$product/brand")" ${options[@]+"${options[@]}"}
  # The colon hides an argument such as -data from Equinox; the application takes it off again.
  for argument; do
    equinox+=(":$argument")
  done
  exec "${equinox[@]}"
}
