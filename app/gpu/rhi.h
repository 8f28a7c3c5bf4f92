#pragma once

#include <QtGlobal>

// RHI moved to semi-public headers in Qt 6.6.
#if QT_VERSION >= QT_VERSION_CHECK(6, 6, 0)
#include <rhi/qrhi.h>
#else
#include <QtGui/private/qrhi_p.h>
#include <QtGui/private/qrhigles2_p.h>
#endif
