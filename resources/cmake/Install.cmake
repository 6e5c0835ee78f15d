# What `cmake --install` and the Debian package hold. The components are `engine` and `application`.
include(CMakePackageConfigHelpers)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME engine)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Flowrel)
install(TARGETS flowrel_engine EXPORT FlowrelTargets)
install(DIRECTORY engine/include/flowrel TYPE INCLUDE)
install(EXPORT FlowrelTargets NAMESPACE Flowrel:: DESTINATION ${package_folder})
write_basic_package_version_file(FlowrelConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES resources/cmake/FlowrelConfig.cmake ${PROJECT_BINARY_DIR}/FlowrelConfigVersion.cmake
        DESTINATION ${package_folder})

if(NOT FLOWREL_APP)
    return()
endif()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME application)
set(share ${CMAKE_INSTALL_DATADIR})
install(TARGETS flowrel flowrel-cli flowrel-report)
install(FILES resources/desktop/flowrel.desktop DESTINATION ${share}/applications)
install(FILES resources/desktop/flowrel.xml DESTINATION ${share}/mime/packages)
install(FILES resources/desktop/org.flowrel.Flowrel.metainfo.xml DESTINATION ${share}/metainfo)
install(FILES resources/icons/flowrel.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(DIRECTORY resources/examples DESTINATION ${share}/flowrel)
install(FILES resources/flowrel.schema.json DESTINATION ${share}/flowrel)
install(DIRECTORY docs DESTINATION ${share}/doc/flowrel)
install(FILES README.md resources/desktop/copyright DESTINATION ${share}/doc/flowrel)
foreach(page flowrel.1 flowrel-cli.1)
    set(source ${PROJECT_SOURCE_DIR}/resources/desktop/${page})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
    file(ARCHIVE_CREATE OUTPUT ${PROJECT_BINARY_DIR}/${page}.gz PATHS ${source} FORMAT raw COMPRESSION GZip
         COMPRESSION_LEVEL 9)
    install(FILES ${PROJECT_BINARY_DIR}/${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME flowrel)
set(CPACK_PACKAGE_CONTACT "The Flowrel project <maintainers@flowrel.invalid>" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION "Finds how likely a power, telecom, water, transport or logistics network is to
carry its demand, what is weak in it and what to upgrade. This package holds
the window, the command line and the engine as a C++ library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What dpkg-shlibdeps cannot see: plugins that Qt loads, PROJ, fonts, and the programs that lay out a drawing.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, graphviz, fonts-dejavu-core, libproj${FLOWREL_PROJ_SOVERSION}")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, fonts-noto-core, fonts-noto-cjk")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "gdal-bin, libtbb-dev, libhwy-dev, libbdd-dev, libglpk-dev")
include(CPack)
