# The command "proxy-config".

proxy_config() {
  local settings='' out=/etc/unionroll/proxy certificates=/etc/letsencrypt/live nodes=''
  read_options "--settings --out --certificates --port --nodes" "$@"
  java_version >/dev/null
  build_if_stale
  if [[ -n $settings ]]; then
    [[ -r $settings ]] || fail "the settings file $settings cannot be read"
    set -a
    source "$settings"
    set +a
  fi
  # Apache's workers and shibd, which are different users, must be able to enter the folder.
  umask 022
  local unpacked=${ear%.ear}
  exec "$java" -XX:TieredStopAtLevel=1 -cp "$unpacked/union-ejb.jar:$unpacked/lib/*" \
    org.unionroll.proxy.ProxyCommand "$root/server-config" "$out" "$certificates" "$port" "$nodes"
}
