find_package(PkgConfig REQUIRED)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET GLOBAL uchardet)
pkg_check_modules(minizip REQUIRED IMPORTED_TARGET GLOBAL minizip)
flowrel_app_module(formats flowrel_common PkgConfig::uchardet PkgConfig::minizip)
