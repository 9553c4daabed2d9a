#pragma once

#include "core/base/error.h"
#include "tests/support/paths.h"

#include <QTest>

#include <cmath>
#include <functional>
#include <memory>

namespace nasion::test {

bool registerTest(const char* file, std::function<std::unique_ptr<QObject>()> create);

/// The message of the Error that `action` throws; empty when it throws none.
QString errorOf(const std::function<void()>& action);

} // namespace nasion::test

/// Makes a Qt Test class runnable under its file's name: `test_core_base json_test`.
#define NASION_TEST(Class)                                                                                   \
    const bool registered##Class =                                                                           \
        nasion::test::registerTest(__FILE__, [] { return std::make_unique<Class>(); });

#define COMPARE_NEAR(actual, expected, tolerance)                                                            \
    do {                                                                                                     \
        const double nearActual = (actual);                                                                  \
        const double nearExpected = (expected);                                                              \
        QVERIFY2(std::abs(nearActual - nearExpected) <= (tolerance),                                         \
                 qPrintable(QString("%1 is %2, expected %3")                                                 \
                                .arg(#actual)                                                                \
                                .arg(nearActual, 0, 'g', 10)                                                 \
                                .arg(nearExpected, 0, 'g', 10)));                                            \
    } while (false)

#define VERIFY_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        QString wholeText;                                                                                   \
        wholeText = (text);                                                                                  \
        QVERIFY2(wholeText.contains(part), qPrintable("the text is: " + wholeText));                         \
    } while (false)

#define REQUIRE_CORPUS()                                                                                     \
    if (!nasion::test::hasCorpus())                                                                          \
    QSKIP("needs the EEG corpus, which is not in ../shared or NASION_SHARED")
