# Settings that every target shares.

find_program(CCACHE ccache)
if(CCACHE)
    # Without the sloppiness, ccache skips every file that uses a precompiled header. In depend mode it does not
    # preprocess a file before it compiles it.
    set(CMAKE_CXX_COMPILER_LAUNCHER
        ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros CCACHE_DEPEND=1 ${CCACHE})
endif()

if(FSUSCOPE_SANITIZE STREQUAL "address")
    add_compile_options(-O1 -fsanitize=address,undefined -fno-sanitize=vptr,function -fno-sanitize-recover=all)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
elseif(FSUSCOPE_SANITIZE STREQUAL "thread")
    add_compile_options(-fsanitize=thread)
    add_link_options(-fsanitize=thread)
endif()
if(FSUSCOPE_SANITIZE)
    add_compile_options(-gline-tables-only -fno-omit-frame-pointer)
    add_link_options(-fuse-ld=lld-16)
endif()

add_library(fsuscope_options INTERFACE)
target_include_directories(fsuscope_options INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_definitions(fsuscope_options INTERFACE FSUSCOPE_VERSION="${PROJECT_VERSION}")
target_compile_options(fsuscope_options INTERFACE -Wall -Wextra $<$<BOOL:${FSUSCOPE_WERROR}>:-Werror>)
if(FSUSCOPE_UNITY AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC takes a joined source for a header, and warns of its file-local types.
    target_compile_options(fsuscope_options INTERFACE -Wno-subobject-linkage)
    # It also collects its garbage from 128 MB on, which takes a seventh of its time.
    target_compile_options(fsuscope_options INTERFACE --param=ggc-min-heapsize=524288)
endif()
target_link_libraries(fsuscope_options INTERFACE Qt6::Core tl::expected)
if(WIN32)
    target_link_libraries(fsuscope_options INTERFACE ws2_32)  # Boost.Beast's headers start Winsock.
    target_compile_options(fsuscope_options INTERFACE -Wa,-mbig-obj)
endif()

# One precompiled header serves all that is not a window. GCC takes it only where it was built with no other macros.
set(FSUSCOPE_COMMON_HEADERS
    <QCoreApplication> <QDateTime> <QDir> <QHash> <QJsonArray> <QJsonObject> <QPointer> <QThread> <QTimer> <QUrl>
    <algorithm> <deque> <functional> <map> <memory> <optional> <span> <vector> <tl/expected.hpp>)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/pch.cpp CONTENT "// Only its precompiled header is used.\n")
add_library(fsuscope_pch OBJECT ${PROJECT_BINARY_DIR}/pch.cpp)
target_link_libraries(fsuscope_pch PRIVATE fsuscope_options)
target_precompile_headers(fsuscope_pch PRIVATE ${FSUSCOPE_COMMON_HEADERS})

# The sources and headers of one folder and those below it.
function(fsuscope_sources result folder)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    set(${result} ${files} PARENT_SCOPE)
endfunction()

# Each folder's sources are compiled as one, which reads Qt's headers once and not once a file. So a name that is local
# to a file must be unique in its folder.
function(fsuscope_join_by_folder target)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
        get_filename_component(folder ${source} DIRECTORY)
        file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
        string(MAKE_C_IDENTIFIER ${folder} group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${FSUSCOPE_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

# For code that waits for people and equipment, or spends its time in other libraries. It compiles a fifth sooner so.
function(fsuscope_optimise_lightly)
    foreach(target IN LISTS ARGN)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
    endforeach()
endfunction()

# A folder of core/ as a library, so that the linker keeps each folder to those it names.
function(fsuscope_core_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "USES;PRIVATE")
    fsuscope_sources(sources ${name})
    add_library(fsuscope_${name} STATIC ${sources})
    target_link_libraries(fsuscope_${name} PUBLIC fsuscope_options ${arg_USES} PRIVATE ${arg_PRIVATE})
    fsuscope_join_by_folder(fsuscope_${name})
    target_precompile_headers(fsuscope_${name} REUSE_FROM fsuscope_pch)
    if(FSUSCOPE_SANITIZE STREQUAL "address" AND name MATCHES "^(base|sheet|site|protocol|capture|link|conversation|store|roles)$")
        # What -fsanitize=fuzzer-no-link does, in a form that can share the precompiled header.
        target_compile_options(fsuscope_${name} PRIVATE -fsanitize-coverage=inline-8bit-counters,pc-table,trace-cmp)
    endif()
endfunction()
