# Builds against an installed VaporCalc, or fetches one: -DVAPORCALC_GIT=<the repository's URL>
cmake_minimum_required(VERSION 3.21)
project(saturation_table C)

if(VAPORCALC_GIT)
  set(VAPORCALC_TAG main CACHE STRING "The branch, tag or commit to fetch")
  include(FetchContent)
  FetchContent_Declare(vapor GIT_REPOSITORY ${VAPORCALC_GIT} GIT_TAG ${VAPORCALC_TAG})
  FetchContent_MakeAvailable(vapor)
else()
  find_package(vapor 1.0 REQUIRED)
endif()

add_executable(saturation_table saturation_table.c)
target_link_libraries(saturation_table PRIVATE vapor::vapor) # or vapor::vapor_static
