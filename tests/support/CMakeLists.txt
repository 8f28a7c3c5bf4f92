fragstack_room(test_support SOURCES program.cpp scenes.cpp
                            USES fragstack_verify Qt6::Test)
target_compile_definitions(fragstack_test_support PUBLIC
    FRAGSTACK_PROGRAM="${PROJECT_BINARY_DIR}/fragstack${CMAKE_EXECUTABLE_SUFFIX}"
    FRAGSTACK_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# <QTest> itself differs with the Qt modules that a test links, so only its parts are precompiled.
target_precompile_headers(fragstack_test_support PRIVATE
    <QAbstractItemModel> <QCborValue> <QCoreApplication> <QDateTime> <QDir> <QJsonDocument>
    <QJsonArray> <QJsonObject> <QRegularExpression> <QTemporaryDir> <QUrl> <QtTest/qtestcase.h>
    ${PROJECT_SOURCE_DIR}/core/render/trace.h)
