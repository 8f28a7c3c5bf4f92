#pragma once

#include <QTest>

/// A failure shows the whole text.
#define VERIFY_SAYS(text, part) QVERIFY2((text).contains(part), qPrintable(text))
