// The XML files that a workbook is made of.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lib/io/xml.hpp"
#include "lib/io/zip.hpp"

namespace coverkit {

class WorkbookPart : public XmlReader {
 public:
  /// The name is the workbook's, for messages.
  explicit WorkbookPart(const std::string& name) : name_(name) {}

  /// False if the archive has no such part.
  bool read(ZipArchive& archive, const std::string& path);

 protected:
  [[noreturn]] void fail(const std::string& cause, std::size_t row = 0) const;

  /// What the tags <t> and <v> have held since the last call, but for phonetic guides, and without
  /// escapes such as _x000D_.
  std::string take_text();

 private:
  virtual void enter(std::string_view name, const XmlAttributes& attributes) = 0;
  virtual void leave(std::string_view /*name*/) {}

  void open(std::string_view name, const XmlAttributes& attributes) final;
  void close(std::string_view name) final;
  void add_text(std::string_view text) final;
  void refuse(const std::string& cause) const final;

  const std::string& name_;
  std::string path_;
  std::size_t depth_ = 0;
  std::size_t bytes_without_event_ = 0;
  std::string text_;
  bool is_in_text_ = false;
  bool is_in_guide_ = false;
};

/// Texts in one buffer, by their numbers.
class TextPool {
 public:
  std::size_t size() const { return ends_.size(); }
  std::string_view operator[](std::size_t index) const {
    const std::size_t start = index == 0 ? 0 : ends_[index - 1];
    return std::string_view(bytes_).substr(start, ends_[index] - start);
  }
  std::size_t add(std::string_view text) {
    ends_.push_back(bytes_.append(text).size());
    return size() - 1;
  }

 private:
  std::string bytes_;
  std::vector<std::size_t> ends_;
};

}  // namespace coverkit
