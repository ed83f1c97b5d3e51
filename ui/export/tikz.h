#pragma once

#include <QSizeF>
#include <QString>

#include <functional>

class QPainter;

namespace wayfront {

/// A LaTeX document with one `tikzpicture` for each page, called as `writePdf` is. pdflatex needs only the
/// packages tikz and geometry for it. Throws FileError if a page has more detail than TeX's memory holds.
void writeTikz(const QString& path, const QString& title, QSizeF inches,
               const std::function<void(QPainter&, const std::function<void()>&)>& paint);

} // namespace wayfront
