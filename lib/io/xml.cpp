#include "lib/io/xml.hpp"

#include <expat.h>
#include <fmt/core.h>

#include <algorithm>
#include <new>

namespace coverkit {
namespace {

std::string_view without_prefix(std::string_view name) { return name.substr(name.find(':') + 1); }

}  // namespace

std::string_view XmlAttributes::operator[](std::string_view name) const {
  for (const char** pair = pairs_; *pair != nullptr; pair += 2) {
    if (name == pair[0]) return pair[1];
  }
  for (const char** pair = pairs_; *pair != nullptr; pair += 2) {
    if (name == without_prefix(pair[0])) return pair[1];
  }
  return {};
}

/// No exception may pass through expat.
template <class Event>
void XmlReader::relay(void* reader, const Event& event) {
  auto& self = *static_cast<XmlReader*>(reader);
  if (self.fault_) return;
  try {
    event(self);
  } catch (...) {
    self.fault_ = std::current_exception();
    XML_StopParser(self.parser_.get(), XML_FALSE);
  }
}

XmlReader::XmlReader(const char* encoding) : parser_(XML_ParserCreate(encoding), XML_ParserFree) {
  if (!parser_) throw std::bad_alloc();
  XML_SetUserData(parser_.get(), this);
  XML_SetStartElementHandler(parser_.get(), [](void* reader, const char* name, const char** pairs) {
    relay(reader, [&](XmlReader& self) { self.open(without_prefix(name), XmlAttributes(pairs)); });
  });
  XML_SetEndElementHandler(parser_.get(), [](void* reader, const char* name) {
    relay(reader, [&](XmlReader& self) { self.close(without_prefix(name)); });
  });
  XML_SetCharacterDataHandler(parser_.get(), [](void* reader, const char* text, int length) {
    relay(reader, [&](XmlReader& self) { self.add_text({text, text + length}); });
  });
  XML_SetStartDoctypeDeclHandler(
      parser_.get(), [](void* reader, const char* /*name*/, const char* /*system*/,
                        const char* /*id*/, int has_subset) {
        relay(reader, [&](XmlReader& self) {
          if (has_subset != 0) self.refuse("a DOCTYPE with declarations of its own is not read");
        });
      });
}

void XmlReader::feed(std::string_view part, bool is_last) {
  const XML_Status status =
      XML_Parse(parser_.get(), part.data(), static_cast<int>(part.size()), is_last ? 1 : 0);
  if (fault_) std::rethrow_exception(fault_);
  if (status == XML_STATUS_OK) return;
  const XML_Error error = XML_GetErrorCode(parser_.get());
  const bool is_cut = error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN;
  refuse(is_cut ? "" : fmt::format("the XML is faulty: {}", XML_ErrorString(error)));
}

std::size_t XmlReader::offset() const {
  return static_cast<std::size_t>(std::max<XML_Index>(XML_GetCurrentByteIndex(parser_.get()), 0));
}

std::string xml_escaped(std::string_view text) {
  std::string escaped;
  for (const char byte : text) {
    switch (byte) {
      case '&':
        escaped += "&amp;";
        break;
      case '<':
        escaped += "&lt;";
        break;
      case '>':
        escaped += "&gt;";
        break;
      case '"':
        escaped += "&quot;";
        break;
      default:
        escaped += byte;
    }
  }
  return escaped;
}

}  // namespace coverkit
