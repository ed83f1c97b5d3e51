#pragma once

#include "maps/messages.h"

#include <functional>

class QIODevice;

namespace wayfront {

FileError cannotWrite(const QString& path, const QString& cause);

/// Writes to a temporary file and renames it, so that a failure leaves any old file whole. Throws FileError.
void writeFile(const QString& path, const std::function<void(QIODevice&)>& write);

/// Throws now the FileError that writing would meet later, so that long work is not done for nothing.
void checkWritable(const QString& path);

} // namespace wayfront
