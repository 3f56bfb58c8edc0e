package foa.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium, driven by a chromedriver that this class starts and stops. */
final class Browser implements AutoCloseable {
  private final ObjectMapper json = new ObjectMapper();
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver =
      new ProcessBuilder("chromedriver", "--port=0")
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
  private String address;

  Browser() throws IOException, InterruptedException {
    Pattern started = Pattern.compile("successfully on port (\\d+)");
    String port =
        driver
            .inputReader(StandardCharsets.UTF_8)
            .lines()
            .map(started::matcher)
            .filter(Matcher::find)
            .findFirst()
            .orElseThrow()
            .group(1);
    address = "http://127.0.0.1:" + port + "/session";
    List<String> flags =
        List.of(
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--disable-dev-shm-usage",
            "--window-size=1280,900",
            "--host-resolver-rules=MAP * ~NOTFOUND");
    Map<String, Object> wanted =
        Map.of(
            "goog:chromeOptions",
            Map.of("args", flags),
            "goog:loggingPrefs",
            Map.of("browser", "ALL"));
    try {
      address +=
          "/"
              + send("POST", "", Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                  .get("sessionId")
                  .asText();
    } catch (IOException failure) {
      close();
      throw failure;
    }
  }

  private JsonNode send(String method, String path, Object body)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address + path))
            .timeout(Duration.ofMinutes(2))
            .method(
                method,
                method.equals("POST")
                    ? HttpRequest.BodyPublishers.ofString(json.writeValueAsString(body))
                    : HttpRequest.BodyPublishers.noBody())
            .build();
    HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() != 200) {
      throw new IOException(response.body());
    }
    return json.readTree(response.body()).get("value");
  }

  void open(Path page) throws IOException, InterruptedException {
    send("POST", "/url", Map.of("url", page.toUri().toString()));
  }

  JsonNode evaluate(String expression) throws IOException, InterruptedException {
    return send(
        "POST", "/execute/sync", Map.of("script", "return " + expression, "args", List.of()));
  }

  String text(String selector) throws IOException, InterruptedException {
    return evaluate("document.querySelector('" + selector + "').innerText").asText();
  }

  private String element(String selector) throws IOException, InterruptedException {
    return "/element/"
        + send("POST", "/element", Map.of("using", "css selector", "value", selector))
            .elements()
            .next()
            .asText();
  }

  void click(String selector) throws IOException, InterruptedException {
    send("POST", element(selector) + "/click", Map.of());
  }

  /** Presses keys, given by their WebDriver codes. */
  void press(String keys) throws IOException, InterruptedException {
    send("POST", element("body") + "/value", Map.of("text", keys));
  }

  /** What the page wrote to the console since the last call: errors, and refused requests. */
  JsonNode console() throws IOException, InterruptedException {
    return send("POST", "/se/log", Map.of("type", "browser"));
  }

  void screenshot(Path file) throws IOException, InterruptedException {
    Files.write(file, Base64.getDecoder().decode(send("GET", "/screenshot", Map.of()).asText()));
  }

  @Override
  public void close() throws InterruptedException {
    try {
      send("DELETE", "", Map.of());
    } catch (IOException gone) {
      driver.descendants().forEach(ProcessHandle::destroy);
    } finally {
      driver.destroy();
    }
  }
}
