#pragma once

#include <QMap>
#include <QStringList>

namespace fragstack::test {

struct Message {
    QString source;
    QString translation;
    bool finished = true;
};

/// A Qt Linguist file's messages, by context, source and disambiguation.
using Catalogue = QMap<QString, Message>;

/// Throws if the XML is broken.
Catalogue readCatalogue(const QByteArray& xml);

/// What is missing, stale, unfinished or unfaithful, one line each.
QStringList faultsOf(const Catalogue& translated, const Catalogue& sources);

} // namespace fragstack::test
