#include "lib/formats/workbooks/workbook.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <map>

#include <coverkit/error.hpp>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/read_options.hpp"
#include "lib/formats/workbooks/sheet.hpp"
#include "lib/io/compression.hpp"
#include "lib/io/text.hpp"
#include "lib/io/unicode.hpp"

namespace coverkit {
namespace {

/// Far more sheets and relations than any workbook has.
constexpr std::size_t max_listed_parts = 10'000;

/// The parts to which one part refers.
class RelationsPart : public WorkbookPart {
 public:
  RelationsPart(const std::string& name, ZipArchive& archive, const std::filesystem::path& owner)
      : WorkbookPart(name), folder_(owner.parent_path()) {
    read(archive, folder_ / "_rels" / (owner.filename().string() + ".rels"));
  }

  /// Empty if there is none.
  std::string path_of(const std::string& id) const {
    return by_id_.contains(id) ? by_id_.at(id) : "";
  }
  std::string path_of_kind(const std::string& kind) const {
    return by_kind_.contains(kind) ? by_kind_.at(kind) : "";
  }

 private:
  void enter(std::string_view name, const XmlAttributes& attributes) override {
    if (name != "Relationship") return;
    if (by_id_.size() + by_kind_.size() > max_listed_parts) fail("the workbook has too many parts");
    const std::string path = (folder_ / attributes["Target"]).lexically_normal().relative_path();
    const std::string_view type = attributes["Type"];
    by_id_.emplace(attributes["Id"], path);
    by_kind_.emplace(type.substr(type.rfind('/') + 1), path);
  }

  std::filesystem::path folder_;
  std::map<std::string, std::string> by_id_;
  std::map<std::string, std::string> by_kind_;
};

struct SheetEntry {
  std::string name;
  std::string relation;
  bool is_hidden;
};

class SheetListPart : public WorkbookPart {
 public:
  using WorkbookPart::WorkbookPart;

  std::vector<SheetEntry> sheets;

 private:
  void enter(std::string_view name, const XmlAttributes& attributes) override {
    if (name != "sheet") return;
    if (sheets.size() > max_listed_parts) fail("the workbook has too many sheets");
    const std::string_view state = attributes["state"];
    sheets.push_back({std::string(attributes["name"]), std::string(attributes["id"]),
                      !state.empty() && state != "visible"});
  }
};

class SharedTextsPart : public WorkbookPart {
 public:
  SharedTextsPart(const std::string& name, TextPool& texts) : WorkbookPart(name), texts_(texts) {}

 private:
  void enter(std::string_view /*name*/, const XmlAttributes& /*attributes*/) override {}
  void leave(std::string_view name) override {
    if (name == "si") texts_.add(sheet_cell(take_text()));
  }

  TextPool& texts_;
};

std::vector<std::string> sheet_names(const std::vector<SheetEntry>& sheets) {
  std::vector<std::string> names;
  names.reserve(sheets.size());
  for (const SheetEntry& sheet : sheets) names.push_back(sheet.name);
  return names;
}

/// The one that is asked for, by name or else by number; or all that are shown.
std::vector<SheetEntry> sheets_to_try(std::vector<SheetEntry> sheets, const std::string& asked,
                                      const std::string& name) {
  if (asked.empty()) {
    std::erase_if(sheets, [](const SheetEntry& sheet) { return sheet.is_hidden; });
    return sheets;
  }
  for (const SheetEntry& sheet : sheets) {
    if (case_folded(sheet.name) == case_folded(asked)) return {sheet};
  }
  if (const Index number = plain_number(asked).value_or(0); number >= 1 && number <= sheets.size())
    return {sheets[number - 1]};
  throw FileError(name, 0,
                  fmt::format("there is no sheet {}; the sheets are {}", excerpt(asked),
                              listing(sheet_names(sheets))));
}

Source read_sheet(const std::string& name, std::string_view data, const ReadOptions& options) {
  ZipArchive archive(data, name);
  const std::string book = RelationsPart(name, archive, "").path_of_kind("officeDocument");
  SheetListPart list(name);
  if (!book.ends_with(".xml") || !list.read(archive, book) || list.sheets.empty()) {
    throw FileError(
        name, 0, "it is a zip archive, but no xlsx workbook; unpack it, or save it as xlsx or CSV");
  }
  const RelationsPart relations(name, archive, book);
  TextPool texts;
  if (const std::string path = relations.path_of_kind("sharedStrings"); !path.empty()) {
    SharedTextsPart(name, texts).read(archive, path);
  }
  std::vector<SheetEntry> sheets = sheets_to_try(list.sheets, options.sheet, name);
  // Each is tried once, though many entries may name it.
  std::map<std::string, bool> is_tried;
  for (auto entry = sheets.begin(); entry != sheets.end(); ++entry) {
    const std::string path = relations.path_of(entry->relation);
    if (std::exchange(is_tried[case_folded(path)], true)) continue;
    SheetPart sheet(name, texts);
    if (!sheet.read(archive, path))
      throw FileError(name, 0,
                      "the workbook is damaged: it lacks the sheet " + excerpt(entry->name));
    if (sheet.empty()) continue;
    if (entry + 1 != sheets.end()) {
      warn(options.on_warning, fmt::format("{}: the sheet {} is read, and not {}; --sheet chooses "
                                           "one, and BOOK.xlsx#NAME for a side table",
                                           name, excerpt(entry->name),
                                           listing(sheet_names({entry + 1, sheets.end()}))));
    }
    if (sheet.uncomputed_row() != 0) {
      warn(options.on_warning,
           fmt::format(
               "{}:{}: a formula has no value yet; open the workbook in a spreadsheet, and save it",
               name, sheet.uncomputed_row()));
    }
    return {name,
            std::move(sheet).text(expansion_limit(data.size())),
            {.on_progress = options.on_progress},
            entry->name};
  }
  throw FileError(name, 0,
                  options.sheet.empty() ? "the workbook has no cells"
                                        : "the sheet " + excerpt(options.sheet) + " is empty");
}

}  // namespace

Source text_or_sheet(const std::string& name, Bytes bytes, const ReadOptions& options) {
  bytes = decompressed(std::move(bytes), name, options.on_progress);
  if (is_zip(bytes.view())) return read_sheet(name, bytes.view(), options);
  if (!options.sheet.empty()) throw FileError(name, 0, "a sheet is named, but this is no workbook");
  return {name, std::move(bytes), options};
}

Source open_text_or_sheet(const std::string& path, ReadOptions options) {
  const TablePath parts = table_path(path);
  if (!parts.sheet.empty()) options.sheet = parts.sheet;
  const std::string name = Source::name_for(path);
  return text_or_sheet(name, Bytes::of_file(parts.file, name, options.on_progress), options);
}

}  // namespace coverkit
