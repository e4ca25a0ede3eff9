import java.io.FileInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads an archive from start to end, as the readers built on epublib do, and prints each entry's name and size. */
public class ReadZip {
  public static void main(String[] args) throws Exception {
    try (ZipInputStream zip = new ZipInputStream(new FileInputStream(args[0]))) {
      for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
        System.out.println(entry.getName() + " " + zip.readAllBytes().length);
      }
    }
  }
}
