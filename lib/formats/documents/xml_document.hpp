// What graphml and gexf share.
#pragma once

#include <string>
#include <string_view>

#include "lib/formats/documents/document.hpp"
#include "lib/io/xml.hpp"

namespace coverkit {

class XmlDocument : public XmlReader {
 protected:
  /// The root is the name of the outermost tag.
  XmlDocument(const Source& source, const ReadOptions& options, std::string_view root);

  /// Sends the events of the whole text.
  void parse();
  /// Of the event at hand.
  const char* place() const;
  const Source& source() const { return source_; }
  GraphDocument& document() { return document_; }

 private:
  void refuse(const std::string& cause) const final;

  const Source& source_;
  std::string_view text_;
  std::string_view root_;
  GraphDocument document_;
};

/// Certain if the text is XML and opens with this tag.
Match sniff_xml(const Source& source, std::string_view root);

}  // namespace coverkit
