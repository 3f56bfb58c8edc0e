package foa.core.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foa.core.budget.Budget;
import foa.core.budget.GaveUp;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlTest {
  @XmlRootElement(name = "a")
  static final class Root extends XmlElement {
    @XmlAttribute String id = "";
    @jakarta.xml.bind.annotation.XmlElement String b = "";
    @jakarta.xml.bind.annotation.XmlElement List<Root> a = new ArrayList<>();
  }

  @TempDir Path folder;

  private static Root read(String text) {
    return Xml.read(SourceFile.of("m.xml", text), Root.class, Budget.unlimited());
  }

  @Test
  void bindsElementsAndTheirPlaces() {
    Root root =
        read(
            "\n <?xml version='1.0' encoding='UTF-16'?>\n<a xmlns='urn:x'><b>x &lt; 1</b>\n<a id='7'/></a>");
    assertThat(root.b).isEqualTo("x < 1");
    assertThat(root.a.get(0).id).isEqualTo("7");
    assertThat(root.a.get(0).place().line()).isEqualTo(4);
  }

  @Test
  void neverLoadsADoctype() throws IOException {
    Path dtd =
        Files.writeString(
            folder.resolve("a.dtd"), "<!ATTLIST a id CDATA 'loaded'><!ENTITY e 'loaded'>");
    String doctype = "<!DOCTYPE a PUBLIC 'x' '" + dtd.toUri() + "'>";
    assertThat(read(doctype + "<a/>").id).isEmpty();
    assertThatThrownBy(() -> read(doctype + "<a><b>&e;</b></a>"))
        .hasMessageContaining("the entity 'e'");
    assertThatThrownBy(() -> read(doctype + "<a id='x&e;'/>"))
        .hasMessageContaining("the entity 'e'");
    assertThat(
            read(doctype + "<a id='&lt;&#65;'><!-- <a id='&e;'> --><b><![CDATA[a &e; b]]></b></a>")
                .id)
        .isEqualTo("<A");
  }

  @Test
  void refusesExternalEntities() throws IOException {
    String uri = Files.writeString(folder.resolve("other.txt"), "loaded").toUri().toString();
    for (String subset :
        List.of("<!ENTITY e SYSTEM '" + uri + "'>", "<!ENTITY % e SYSTEM '" + uri + "'>%e;")) {
      assertThatThrownBy(() -> read("<!DOCTYPE a [" + subset + "]><a><b>&e;</b></a>"))
          .isInstanceOf(InputException.class)
          .hasMessageMatching("m.xml:1:\\d+: the external entity '%?e' is refused");
    }
  }

  @Test
  void expandsInternalEntitiesUpToTheLimit() {
    StringBuilder subset = new StringBuilder("<!DOCTYPE a [<!ENTITY e0 'ha'>");
    for (int i = 1; i < 30; i++) {
      subset.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(2) + "'>");
    }
    assertThat(read(subset + "]><a id='&e0;'><b>&e1;</b></a>").b).isEqualTo("haha");
    assertThatThrownBy(() -> read(subset + "]><a><b>&e29;</b></a>"))
        .hasMessageContaining(Limit.ENTITY_EXPANSION.exceeded());
  }

  @Test
  void escapedCharactersDoNotCountAsExpansion() {
    int count = Limit.ENTITY_EXPANSION.most() + 10;
    assertThat(read("<a><b>" + "&lt;".repeat(count) + "</b></a>").b).hasSize(count);
  }

  @Test
  void refusesDeepNesting() {
    assertThatThrownBy(() -> read("<a>".repeat(100_000)))
        .hasMessageContaining(Limit.NESTING.exceeded());
  }

  @Test
  void locatesWhatIsMalformedOrWouldBeLost() {
    assertThatThrownBy(() -> read("<a>\n<c/></a>"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("m.xml:2:")
        .hasMessageContaining("<c>");
    assertThatThrownBy(() -> read("<a>\n<b>x < 1</b></a>"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("m.xml:2:");
    assertThatThrownBy(() -> read("<a><b>"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("m.xml:1:");
    assertThatThrownBy(() -> read("<a><b>x<i>y</i></b></a>"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("<i>");
    assertThatThrownBy(() -> read("<other/>"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("<other>");
  }

  @Test
  void scansWithoutBinding() {
    StringBuilder seen = new StringBuilder();
    Xml.Visitor visitor =
        new Xml.Visitor() {
          @Override
          public void start(String element, org.xml.sax.Attributes attributes, Place place) {
            seen.append("(" + element + attributes.getLength() + "@" + place.line());
          }

          @Override
          public void text(char[] chars, int from, int length) {
            seen.append(chars, from, length);
          }

          @Override
          public void end() {
            seen.append(')');
          }
        };
    Xml.scan(SourceFile.of("m", "<a>\n<b c='d'>&lt;</b></a>"), visitor, Budget.unlimited());
    assertThat(seen).hasToString("(a0@1\n(b1@2<))");
    assertThatThrownBy(() -> Xml.scan(SourceFile.of("m", "<a>"), visitor, Budget.unlimited()))
        .hasMessageStartingWith("m:1:");
  }

  @Test
  void obeysTheBudget() {
    Budget budget = Budget.unlimited();
    budget.stop("over");
    assertThatThrownBy(() -> Xml.read(SourceFile.of("m", "<a/>"), Root.class, budget))
        .isInstanceOf(GaveUp.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<nta/>",
        " <?xml version='1.0'?><!-- <x> --><p:nta a='1'>",
        "<!DOCTYPE nta [<!ENTITY e '<b>x</b><c>'><!-- it's --> ]>\n<nta>",
        "<!DOCTYPE nta PUBLIC 'a' 'b'><nta>"
      })
  void findsTheRootName(String text) {
    assertThat(Xml.rootName(SourceFile.of("m", text))).contains("nta");
  }

  @ParameterizedTest
  @ValueSource(strings = {"clock x;", "<?xml", "<!-- never closed", "<"})
  void findsNoRootInOtherText(String text) {
    assertThat(Xml.rootName(SourceFile.of("m", text))).isEmpty();
  }
}
