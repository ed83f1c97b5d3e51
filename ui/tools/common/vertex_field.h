#pragma once

#include "ui/document/document.h"
#include "ui/widgets/setting_fields.h"

#include <QLineEdit>

namespace wayfront {

/// Names a vertex of the document by its label or by LAT,LON: the keyboard's way to do what a click does.
class VertexField : public QLineEdit {
    Q_OBJECT

public:
    /// It edits `vertex`, which is a member of the settings of `fields`.
    VertexField(const Document& document, SettingFields& fields, VertexId& vertex);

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
    VertexId& vertex_;
};

} // namespace wayfront
