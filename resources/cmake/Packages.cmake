# The three Debian packages. Each stands by itself, so a desktop needs neither Python nor MPI, and a cluster no window.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME flowrel)
set(CPACK_PACKAGE_CONTACT "The Flowrel project <maintainers@flowrel.invalid>" CACHE STRING "The packages' maintainer")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(purpose "Finds how likely a power, telecom, water, transport or logistics network is to
carry its demand, what is weak in it and what to upgrade. This package holds")
# The dependencies here are those that dpkg-shlibdeps cannot see: what is loaded or run later, and fonts.
set(proj libproj${FLOWREL_PROJ_SOVERSION})

set(CPACK_DEBIAN_DESKTOP_PACKAGE_NAME flowrel)
set(CPACK_DEBIAN_DESKTOP_DESCRIPTION "${purpose}\nthe window, the command line and the C++ library.")
set(CPACK_DEBIAN_DESKTOP_PACKAGE_DEPENDS "qt6-qpa-plugins, graphviz, fonts-dejavu-core, ${proj}")
set(CPACK_DEBIAN_DESKTOP_PACKAGE_RECOMMENDS "qt6-translations-l10n, fonts-noto-core, fonts-noto-cjk")
set(CPACK_DEBIAN_DESKTOP_PACKAGE_SUGGESTS "gdal-bin, libtbb-dev, libhwy-dev, libbdd-dev, libglpk-dev")

set(python ${Python3_VERSION_MAJOR}.${Python3_VERSION_MINOR})
set(CPACK_DEBIAN_PYTHON_PACKAGE_NAME python3-flowrel)
set(CPACK_DEBIAN_PYTHON_DESCRIPTION "${purpose}\nthe Python module.")
set(CPACK_DEBIAN_PYTHON_PACKAGE_DEPENDS "python3 (>= ${python}~), python3 (<< ${python}.999), ${proj}")
set(CPACK_DEBIAN_PYTHON_PACKAGE_SUGGESTS "flowrel, python3-pandas, python3-networkx")

set(CPACK_DEBIAN_MPI_PACKAGE_NAME flowrel-mpi)
set(CPACK_DEBIAN_MPI_DESCRIPTION "${purpose}\nthe program for clusters.")
set(CPACK_DEBIAN_MPI_PACKAGE_DEPENDS "openmpi-bin, ${proj}")

include(CPack)
cpack_add_component(engine GROUP desktop)
cpack_add_component(application GROUP desktop)
