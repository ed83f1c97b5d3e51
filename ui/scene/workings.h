#pragma once

#include "core/graph/ids.h"
#include "ui/scene/matrix_picture.h"
#include "ui/text/result_column.h"

#include <QStringList>

#include <memory>
#include <optional>

namespace wayfront {

/// An algorithm's data at one step: a table, a matrix or both.
struct StepData {
    QString heading;
    std::size_t rows = 0;
    std::vector<ResultColumn> columns;
    std::optional<std::size_t> currentRow;
    /// What each row stands for on the map. May be null.
    std::function<std::vector<VertexId>(std::size_t)> verticesOfRow;
    MatrixPicture matrix;
    /// The columns, from the first, that a worksheet fills in for the student. With none, even the number of
    /// rows is part of the answer.
    std::size_t givenColumns = 0;
};

/// What a student is asked about the step that comes next.
struct Question {
    struct Choice {
        QString text;
        bool right = false;
        /// If it is set, a click on it in the picture is this choice too.
        VertexId vertex = noVertex;
    };

    QString prompt;
    std::vector<Choice> choices;
    /// Every right choice must be found. Otherwise any one will do, as when several tie.
    bool wantsAll = false;
};

/// All that goes with the picture of a step.
struct Workings {
    /// Each leading space is one level of indentation.
    QStringList pseudocode;
    int line = -1;
    StepData data;
    std::optional<Question> question;
    /// Keeps alive what the functions here, and those of the scene, read.
    std::shared_ptr<const void> owner;
};

} // namespace wayfront
