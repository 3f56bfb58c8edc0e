package foa.core.input;

import foa.core.budget.Budget;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.UnmarshallerHandler;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Reads XML through JAXB without touching any other file or the network. A DOCTYPE is allowed and
 * never loaded, external entities are refused, and an element that the bound classes lack is an
 * error. Namespaces on elements are ignored.
 */
public final class Xml {
  private static final Map<Class<?>, JAXBContext> CONTEXTS = new ConcurrentHashMap<>();

  private static final String JAXP = "http://www.oracle.com/xml/jaxp/properties/";

  private Xml() {}

  /** The name of the root element, or nothing if the file does not start like XML. */
  public static Optional<String> rootName(SourceFile file) {
    return Markup.rootName(file.text());
  }

  /** Starts JAXB and the parser, which is slow. A caller with other work can do this beside it. */
  public static void warmUp() {
    read(SourceFile.of("sample", "<a><a b='c'/></a>"), Sample.class, Budget.unlimited());
  }

  @XmlRootElement(name = "a")
  @XmlAccessorType(XmlAccessType.FIELD)
  static final class Sample extends XmlElement {
    List<Sample> a = new ArrayList<>();
    @XmlAttribute String b = "";
  }

  /** Binds a file to a class that has {@code XmlRootElement}. */
  public static <T> T read(SourceFile file, Class<T> root, Budget budget) {
    Filter filter = new Filter(file, budget);
    try {
      Unmarshaller unmarshaller = CONTEXTS.computeIfAbsent(root, Xml::context).createUnmarshaller();
      unmarshaller.setListener(
          new Unmarshaller.Listener() {
            @Override
            public void beforeUnmarshal(Object target, @Nullable Object parent) {
              if (target instanceof XmlElement element) {
                element.locate(filter.place());
              }
            }
          });
      unmarshaller.setEventHandler(
          event -> {
            throw filter.place().error("unexpected or malformed element <" + filter.element + ">");
          });
      UnmarshallerHandler handler = unmarshaller.getUnmarshallerHandler();
      parse(filter, handler);
      return root.cast(handler.getResult());
    } catch (JAXBException failure) {
      throw filter.place().error("malformed XML: " + failure.getMessage());
    }
  }

  /** Gets the elements of a file in order. */
  public interface Visitor {
    /** The attributes are valid only during the call. The place is just after the start tag. */
    void start(String element, Attributes attributes, Place place);

    /** One piece of the innermost element's text. */
    void text(char[] chars, int from, int length);

    void end();
  }

  /** Streams a large file without binding it. The visitor must refuse what it does not know. */
  public static void scan(SourceFile file, Visitor visitor, Budget budget) {
    Filter filter = new Filter(file, budget);
    parse(
        filter,
        new DefaultHandler2() {
          @Override
          public void startElement(
              String uri, String localName, String name, Attributes attributes) {
            visitor.start(localName, attributes, filter.place());
          }

          @Override
          public void characters(char[] chars, int from, int length) {
            visitor.text(chars, from, length);
          }

          @Override
          public void endElement(String uri, String localName, String name) {
            visitor.end();
          }
        });
  }

  private static void parse(Filter filter, ContentHandler handler) {
    SourceFile file = filter.file;
    try {
      filter.setParent(parser(filter));
      filter.setContentHandler(handler);
      filter.parse(new InputSource(new StringReader(Markup.declarationFirst(file.text()))));
      if (file.text().contains("<!DOCTYPE")) {
        Markup.checkAttributes(file, filter.entities);
      }
    } catch (SAXParseException malformed) {
      String message = String.valueOf(malformed.getMessage());
      Place place =
          new Place(
              file,
              Math.max(1, malformed.getLineNumber()),
              Math.max(1, malformed.getColumnNumber()));
      throw place.error(
          message.contains("JAXP0001000")
              ? Limit.ENTITY_EXPANSION.exceeded()
              : "malformed XML: " + message);
    } catch (SAXException | IOException failure) {
      throw filter.place().error("malformed XML: " + failure.getMessage());
    }
  }

  private static synchronized JAXBContext context(Class<?> root) {
    try {
      return JAXBContext.newInstance(root);
    } catch (JAXBException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private static XMLReader parser(Filter filter) throws SAXException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
      reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      // The parser counts each &lt; as an expansion, and the limit is on the file's own entities.
      boolean expands = filter.file.text().contains("<!ENTITY");
      reader.setProperty(
          JAXP + "totalEntitySizeLimit", expands ? Limit.ENTITY_EXPANSION.most() : 0);
      // Later JDKs lower these defaults below what real models need.
      reader.setProperty(JAXP + "maxGeneralEntitySizeLimit", 0);
      reader.setProperty(JAXP + "maxElementDepth", 0);
      reader.setProperty(
          "http://xml.org/sax/properties/declaration-handler",
          new DefaultHandler2() {
            @Override
            public void internalEntityDecl(String name, String value) {
              filter.entities.add(name);
            }

            @Override
            public void externalEntityDecl(
                String name, @Nullable String publicId, String systemId) {
              throw filter.place().error("the external entity '" + name + "' is refused");
            }
          });
      return reader;
    } catch (ParserConfigurationException failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** Tracks the position and the depth, and refuses entities that would be dropped. */
  private static final class Filter extends XMLFilterImpl {
    private final SourceFile file;
    private final Budget budget;
    private final Set<String> entities = new HashSet<>(List.of("lt", "gt", "amp", "apos", "quot"));
    private @Nullable Locator locator;
    private String element = "";
    private int depth;

    Filter(SourceFile file, Budget budget) {
      this.file = file;
      this.budget = budget;
    }

    Place place() {
      return locator == null
          ? file.start()
          : new Place(
              file, Math.max(1, locator.getLineNumber()), Math.max(1, locator.getColumnNumber()));
    }

    @Override
    public void setDocumentLocator(Locator given) {
      locator = given;
      super.setDocumentLocator(given);
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes)
        throws SAXException {
      budget.check();
      element = localName;
      if (++depth > Limit.NESTING.most()) {
        throw place().error(Limit.NESTING.exceeded());
      }
      super.startElement("", localName, localName, attributes);
    }

    @Override
    public void endElement(String uri, String localName, String name) throws SAXException {
      depth--;
      super.endElement("", localName, localName);
    }

    @Override
    public void skippedEntity(String name) {
      throw Markup.undeclared(place(), name);
    }

    @Override
    public void fatalError(SAXParseException error) throws SAXException {
      throw error;
    }
  }
}
