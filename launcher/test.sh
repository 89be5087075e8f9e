# The command "test".

readonly test_packages=(mariadb-server python3-zeep php-cli php-soap curl jq chromium chromium-driver
  apache2 libapache2-mod-shib libapache2-mod-php simplesamlphp php-xml php-mbstring openssl)

install_packages() {
  command -v dpkg-query >/dev/null ||
    fail "this needs Debian or a relative, with these packages: $*"
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
      missing+=("$package")
  done
  [[ ${#missing[@]} -gt 0 ]] || return 0
  if [[ $EUID -ne 0 ]]; then
    sudo --non-interactive true 2>/dev/null ||
      fail "packages are missing. Run: sudo apt-get install --no-install-recommends ${missing[*]}"
    as_root=(sudo --non-interactive)
  fi
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}" >/dev/null
}

run_tests() {
  install_packages "${test_packages[@]}"
  payara_micro >/dev/null
  # The tests start the product through this launcher, which must take Maven's build as current.
  local checksum
  checksum=$(source_checksum)
  echo "$checksum" >"$build_dir/checksum"
  maven --activate-profiles checks clean verify "$@" || { rm -f "$build_dir/checksum"; exit 1; }
}
