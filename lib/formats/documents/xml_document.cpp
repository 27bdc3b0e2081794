#include "lib/formats/documents/xml_document.hpp"

#include <fmt/core.h>

#include "lib/io/text.hpp"

namespace coverkit {

XmlDocument::XmlDocument(const Source& source, const ReadOptions& options, std::string_view root)
    : XmlReader("UTF-8"),
      source_(source),
      text_(stripped(source.text())),
      root_(root),
      document_(source, options) {}

void XmlDocument::parse() {
  constexpr std::size_t chunk = 16 << 20;
  std::string_view rest = text_;
  do {
    const std::string_view part = rest.substr(0, chunk);
    rest.remove_prefix(part.size());
    feed(part, rest.empty());
    source_.reached(rest.data());
  } while (!rest.empty());
}

const char* XmlDocument::place() const { return text_.data() + std::min(offset(), text_.size()); }

void XmlDocument::refuse(const std::string& cause) const {
  source_.fail(place(), cause.empty() ? fmt::format("the file ends before </{}>", root_) : cause);
}

Match sniff_xml(const Source& source, std::string_view root) {
  constexpr std::size_t longest_prolog = 1 << 16;
  const std::string_view opening = stripped(source.text().substr(0, longest_prolog));
  const auto has = [&](char before) {
    return opening.find(before + std::string(root)) != std::string_view::npos;
  };
  return opening.starts_with('<') && (has('<') || has(':')) ? Match::certain : Match::no;
}

}  // namespace coverkit
