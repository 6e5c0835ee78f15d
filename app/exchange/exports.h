// The network, a table or a picture on its way out. Each function asks the user what it needs.
#pragma once

#include <QCoreApplication>
#include <memory>

#include "app/formats/writers/sheet.h"
#include "flowrel/network.h"

class QTableView;
class QWidget;

namespace flowrel {

class Exports {
    Q_DECLARE_TR_FUNCTIONS(flowrel::Exports)

public:
    static void saveNetwork(QWidget* parent, const std::shared_ptr<const Network>& network);

    /// As it is sorted and filtered, with all the digits of its numbers.
    static void saveTable(QTableView& table);

    // `picture` must be a Picture.
    static void savePicture(QWidget& picture);
    /// As an image and as SVG.
    static void copyPicture(QWidget& picture);

private:
    /// None if the user cancels, or the table changes meanwhile.
    static std::optional<Sheet> sheetOf(QTableView& table);
};

}  // namespace flowrel
