find_package(PkgConfig REQUIRED)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET GLOBAL uchardet)
flowrel_app_module(formats flowrel_common PkgConfig::uchardet)
