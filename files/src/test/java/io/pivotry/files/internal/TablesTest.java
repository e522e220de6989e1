package io.pivotry.files.internal;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Headers, comments and several keys. A slash stands for a line end and a tilde for a tab. */
class TablesTest {
  /** The order lists the numbers of the input's lines. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `# made by a tool, on a host/k,v/a,10/b,9` | --column 2 | 1 2 4 3 |
          `# made by a tool, on a host/k,v/b,x/a,y`  | --column k | 1 2 4 3 |
          `#tool,host/# a "quote/k,v/a,10/b,9`       | --column 2 | 1 2 3 5 4 |
          `# a comment/1,10/2,9`                     | --column 2 | 1 3 2 |
          `## about/#k~v/a~10/b~9`                   | --column v | 1 2 4 3 |
          `# x,y/1,10/2,9`                           | --column 2 --header | 1 3 2 |
          `#f00,10/#0f0,9/blue,8`                    | --column 2 | 3 2 1 | taken as a row
          `# a comment/10/9`                         | ``         | 1 3 2 |
          `# b/z/!`                                  | ``         | 3 1 2 |
          country,2020,2021/A,1,9000/B,3,20          | --column 3 | 1 3 2 | taken as the header
          country,2020,2021/B,1,9000/A,3,20          | --column country | 1 3 2 |
          x,1990,1995/y,1970,1975/z,1980,1981        | --column 3 | 2 3 1 | taken as a row
          gene,0,6,24/b,5,3,1/a,2,2,2                | --column gene | 1 3 2 |
          k,2020-1-1/a,10/b,9                        | --column 2 | 1 3 2 | taken as the header
          k,when/a,2020-10-1/b,2020-9-1              | --column 2 | 1 3 2 |
          k,price/a,$10/b,$9                         | --column 2 | 1 3 2 |
          3,NA/2,5/1,4                               | --column 1 | 3 2 1 |
          c,NA/b,5/a,4                               | --column 1 | 3 2 1 | taken as a row
          Station,12/k,v/a,10/b,9                    | --column v | 1 2 4 3 | taken as the header
          key,value/id,7//k,v/b,10/a,9               | --column k | 1 2 3 4 6 5 | taken as the header
          Title//k/b/a                               | --column k | 1 2 3 5 4 | taken as the header
          Chur,5/Bern,3/Aarau,4                      | --column Chur --header | 1 3 2 |
          when/May 5, 2021/April 9, 2021             | --column 1 | 1 3 2 |
          k~v/"Heroes~3/Low~2/Single 12"~1/Lodger~0  | --column v | 1 5 2 3 4 | line 2: 3 lines were read as one row
          k,v/"Heroes,3/Single 12",1/Lodger,0        | --column v | 1 4 2 3 | 2 lines were read as one row
          k~v/"Heroes~3/Low~2/Single 12"~1           | --column v --no-quotes | 1 4 3 2 |
          k,v/b,9/a,9/b,10/a,NA/,1                   | --column k --column v:desc | 1 3 5 4 2 6 |
          k,v/b,9/a,9/b,10/a,NA/,1                   | --column 1 --column 2:asc -r | 1 2 4 3 5 6 |
          k,v/a10,1/a9,1/a9,2                        | --column k:natural:desc --column v:desc | 1 2 4 3 |
          k,k:desc/a,2/b,1                           | --column k:desc | 1 3 2 |
          d,v/1-2-2021,1/2-1-2021,10/2-1-2021,9      | --column d --column v --date-format d-M-yyyy | 1 4 3 2 |
          k;v/b;1/A;2/a;3/B;4                        | --column k -fu -t; | 1 3 2 |
          k,v/10 Oak,1/9 Elm,2                       | --column k -n | 1 3 2 |
          ,0,1/0,0.5,7/1,0.25,9                      | --column 2 -r | 1 2 3 | taken as the header
          ,0,1/0,0.5,7/1,0.25,9                      | --column 0 | 1 3 2 |
          ,0,1/0,0.5,7/1,0.25,9                      | --column 3 -r --no-header | 3 2 1 |
          ,0/0,-5/1,-7                               | --column 2 | 1 3 2 | taken as the header
          ,0/0,-5/1,-7                               | --column 0 | 1 3 2 |
          ~1~2/b~0~1/a~-1~0                          | --column 2 | 1 3 2 | taken as the header
          ,,0,1/a,x,-5,1/a,y,-7,2                    | --column 3 | 1 3 2 | taken as the header
          ,10,25/0,5,1/1,3,2                         | --column 2 | 1 3 2 | taken as the header
          ,name/0,bo/1,al                            | --column 2 | 1 3 2 | taken as the header
          ,who,town/0,bo,x/1,al,y                    | --column 2 | 1 3 2 | taken as the header
          0,1,2/0.5,-7,3/0.25,-9,4                   | --column 2 | 1 3 2 | taken as the header
          0,1/bo,-7/al,-9                            | --column 2 | 1 3 2 | taken as the header
          0,1/4,-7/5,-9                              | --column 2 | 3 2 1 | taken as a row
          ,5/7,3/2,4                                 | --column 2 | 2 3 1 | taken as a row
          x,y/r1,9,1/r2,8,2                          | --column x | 1 3 2 | one name fewer
          x~y/r1~a~2/r2~b~1                          | --column y | 1 3 2 | one name fewer
          x,y/r1,a,2/r2,b,1                          | --column 3 | 1 3 2 | one name fewer
          "x" "y"/"1" 9 "a b"/"2" 8 "c"              | --column x | 1 3 2 | one name fewer
          "x"/"1",9/"2",8                            | --column x | 1 3 2 | one name fewer
          name/Roe, Al/Doe, Bo                       | --column name | 1 3 2 |
          Towns, old/k,v,w/b,y,1/a,x,2               | --column v | 1 2 4 3 |
          Towns, old/k,v,w/b,y,p/a,x,q               | --column v | 1 2 4 3 | taken as the header
          3,4/2,1,9/1,2,9                            | --column 1 | 3 2 1 |
          k,v/$10,1/$9,2                             | --column k -n | 1 3 2 |
          """)
  void sorts(String input, String options, String order, String note) {
    String[] lines = input.replace('~', '\t').split("/", -1);
    StringBuilder sorted = new StringBuilder();
    for (String number : order.split(" ", -1)) {
      sorted.append(lines[Integer.parseInt(number) - 1]).append('\n');
    }
    sort(input, options).assertSorted(sorted.toString(), note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          city,canton/Bern,BE/Chur,GR/Sion,VS   | --column Chur | there is no column 'Chur'
          city,people/Chur,NA/Bern,5/Sion,3     | --column Chur | there is no column 'Chur'
          city,people/Bern,5/Chur,few/Sion,3    | --column Chur | there is no column 'Chur'
          Chur,7000,35000/Bern,3000,130000      | --column Chur | --header if this row of values
          city/Chur/Bern                        | --column Chur | there is no column 'Chur'
          k,v/a,1                               | --column k --column w:desc | there is no column 'w'
          k,v/a,"4,310"/b,512/c,"17,905"        | --column v    | line 2: '4,310' may have a fraction or thousands
          k,v/a,1,5/b,2/c,3,5                   | --column v    | line 2: 3 fields, but the header has 2
          Towns, old//a,1,5/b,2,5               | --column 2    | line 3: 3 fields, but the header has 2
          "Hi" she said,2/"Ho" he said,1         | --column 2    | line 1: a quoted field is not closed
          k,v/a,1,5/a,2,5                       | --column v    | line 2: 3 fields, but the header has 2
          k,v/a,1                               | --column k -k2 | choose the keys with --column alone
          """)
  void refuses(String input, String options, String message) {
    sort(input, options).assertRefused(message);
  }

  private static SortRun sort(String input, String options) {
    return SortRun.withInput(input.replace('/', '\n').replace('~', '\t'), SortRun.words(options));
  }
}
