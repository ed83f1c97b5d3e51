#include "vertex_field.h"

#include "maps/geo/vertex_finder.h"
#include "ui/text/format.h"

namespace wayfront {

VertexField::VertexField(const Document& document) : document_(document)
{
    connect(this, &QLineEdit::editingFinished, this, &VertexField::readText);
}

void VertexField::setVertex(VertexId vertex)
{
    vertex_ = vertex;
    setText(toQString(document_.network().labels[vertex]));
    Q_EMIT problem({});
}

void VertexField::readText()
{
    if (!isModified() || document_.empty())
        return;
    try {
        Warnings warnings;
        setVertex(VertexFinder(document_.network()).find(text().toStdString(), warnings));
        Q_EMIT problem(warnings.messages().join('\n'));
        Q_EMIT entered();
    } catch (const Failure& failure) {
        // A setting that names a vertex which is gone gives way to the default.
        if (hasFocus() || isUndoAvailable())
            Q_EMIT problem(asSentence(failure.what()));
        else
            setVertex(vertex_);
    }
}

} // namespace wayfront
