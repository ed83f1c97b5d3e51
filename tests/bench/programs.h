#pragma once

#include <QJsonObject>
#include <QStringList>

namespace wayfront::bench {

/// Of a whole run of a program.
struct Usage {
    double seconds = 0;
    double megabytes = 0;
    QByteArray output;

    QJsonObject json() const;
};

QString ourProgram();
/// It must succeed.
Usage usageOf(const QString& program, const QStringList& arguments);
/// The peak of the real window, once it has opened a file and come to rest.
double megabytesOfWindow(const QString& file);

} // namespace wayfront::bench
