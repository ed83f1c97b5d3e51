#pragma once

#include "ui/document/document.h"

#include <QLineEdit>

namespace wayfront {

/// Names a vertex of the document by its label or by LAT,LON: the keyboard's way to do what a click does.
class VertexField : public QLineEdit {
    Q_OBJECT

public:
    explicit VertexField(const Document& document);

    VertexId vertex() const { return vertex_; }
    /// Does not send `entered`.
    void setVertex(VertexId vertex);

Q_SIGNALS:
    void entered();
    /// Why what was typed names no vertex, or a doubt about it. Empty when all is well again.
    void problem(const QString& message);

private:
    void readText();

    const Document& document_;
    VertexId vertex_ = noVertex;
};

} // namespace wayfront
