#pragma once

#include "core/sheet/books/package.h"
#include "core/sheet/grid.h"

/// A reader for each format of workbook. Each throws a Refusal.
namespace fsuscope::sheet {

std::vector<Grid> readXlsx(Package& package);
/// The records of a compound file's workbook stream.
std::vector<Grid> readXls(const QByteArray& stream);
/// The roots of a package's content.xml and styles.xml. A flat file is both.
std::vector<Grid> readOds(pugi::xml_node content, pugi::xml_node styles);
std::vector<Grid> readXml2003(pugi::xml_node workbook);

}  // namespace fsuscope::sheet
