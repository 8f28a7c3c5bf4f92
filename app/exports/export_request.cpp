#include "app/exports/export_request.h"

#include "app/exports/context.h"

namespace fragstack {

QString titleOf(const ExportRequest& request) {
    const QString title = request.title.simplified();
    //: The title of a worksheet that the teacher has not named.
    return title.isEmpty() ? Exports::tr("The output merger") : title;
}

QString variantName(int index) {
    //: One of several versions of a worksheet. %1 is a letter.
    return Exports::tr("Variant %1").arg(QChar(u'A' + index));
}

QString questionName(int index) {
    return Exports::tr("Question %1").arg(index + 1);
}

} // namespace fragstack
