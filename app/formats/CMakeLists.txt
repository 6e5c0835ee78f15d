find_package(PkgConfig REQUIRED)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET GLOBAL uchardet)
pkg_check_modules(minizip REQUIRED IMPORTED_TARGET GLOBAL minizip)
pkg_check_modules(xlsxwriter REQUIRED IMPORTED_TARGET GLOBAL xlsxwriter)
flowrel_app_module(formats flowrel_common PkgConfig::uchardet PkgConfig::minizip PkgConfig::xlsxwriter
                   LAYERS io text raw native writers tables graphs power meaning series)
