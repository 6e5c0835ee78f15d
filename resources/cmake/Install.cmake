# What `cmake --install` and the Debian packages hold. The components are `engine` and `application`,
# which make one package, and `python` and `mpi`.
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

install(TARGETS flowrel_formats flowrel_common)
install(DIRECTORY app/formats/include/flowrel TYPE INCLUDE)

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

if(TARGET flowrel-python)
    set(FLOWREL_PYTHON_DIR lib/python3/dist-packages CACHE STRING "Where the Python module goes, below the prefix")
    install(DIRECTORY ${PROJECT_BINARY_DIR}/python/flowrel DESTINATION ${FLOWREL_PYTHON_DIR} COMPONENT python
            PATTERN __pycache__ EXCLUDE PATTERN *.so EXCLUDE)
    install(TARGETS flowrel_core DESTINATION ${FLOWREL_PYTHON_DIR}/flowrel COMPONENT python)
    install(FILES resources/desktop/copyright DESTINATION ${share}/doc/python3-flowrel COMPONENT python)
endif()
if(TARGET flowrel-mpi)
    install(TARGETS flowrel-mpi COMPONENT mpi)
    install(FILES resources/desktop/copyright DESTINATION ${share}/doc/flowrel-mpi COMPONENT mpi)
endif()
include(Packages)
