// What sample records are made of. The firms are made up; the people are long-dead scientists.

const list = (text: string): readonly string[] => text.trim().split(/\s*[|\n]\s*/)

export const people = list(`
  Ada Lovelace | Alan Turing | Marie Curie | Srinivasa Ramanujan | Emmy Noether | Nikola Tesla | Grace Hopper
  Charles Babbage | Lise Meitner | Niels Bohr | Rosalind Franklin | Leonhard Euler | Sofia Kovalevskaya
  Michael Faraday | Mary Anning | Blaise Pascal | Caroline Herschel | Gregor Mendel | Sophie Germain | Omar Khayyam
  Dorothy Hodgkin | Johannes Kepler | Maria Mitchell | Hideki Yukawa | Laura Bassi | Louis Pasteur | Hertha Ayrton
  Alessandro Volta | Mary Somerville | Claude Shannon`)

export const firms = list(`
  Harbour Books | Juniper Dental | Copperleaf Cafe | Tidewater Freight | Larkspur Studio | Old Mill Bakery
  Foxglove Florists | Granite Peak Gear | Bluebell Nursery | Kestrel Couriers | Saffron Kitchen | Millrace Joinery
  Ember Ceramics | Quayside Optics | Thistle Legal | Meadowlark Farms | Ironbridge Cycles | Lantern Theatre
  Driftwood Hotel | Pinecone Press | Silver Birch Clinic | Orchard Lane Cider | Redwing Travel | Cobalt Printworks
  Willow Yoga | Beacon Tutors | Amberfield Solar | Northlight Films | Clover Veterinary | Upland Roasters`)

export const products = list(`
  Oak desk | Reading lamp | Wool blanket | Cast iron pan | Canvas bag | Steel kettle | Linen apron | Wall clock
  Garden shears | Travel mug | Fountain pen | Cork mat | Bread knife | Picture frame | Rain jacket | Desk fan
  Tea towel | Door mat | Plant pot | Bike pump | Notebook | Pepper mill | Watering can | Shoe rack | Camp stool
  Mixing bowl | Tape measure | Coat hook | Bird feeder | Storage crate`)

export const projects = list(`
  Spring launch | Office move | Annual report | Website refresh | Summer fair | Stock count | Partner day
  Brand review | Winter catalogue | Safety audit | New warehouse | Customer survey | Trade show | Price review
  Open house | Team retreat | Archive clean-up | Mobile app | Energy plan | Welcome pack | Night shift | Pilot store
  Supplier review | Autumn campaign | Help centre | Fleet renewal | Training week | Gift cards | Second site | Year end`)

export const titles = list(`
  Cannot reset my password | Invoice shows the wrong address | Export stops halfway | Add a second billing contact
  Parcel arrived damaged | Search misses older orders | Change the delivery day | Charged twice in March
  Logo looks blurry in emails | Need a copy of the contract | Report totals do not match | Move to the yearly plan
  Calendar is an hour off | Discount code is refused | Close an unused account | Photos upload sideways
  Tracking link has expired | Set up a new colleague | Printer cuts off the margin | Refund has not arrived
  Rename our workspace | Reminders come too often | Import skips some rows | Update the tax number
  Dashboard loads slowly | Wrong item in the box | Ask about bulk prices | Receipt is missing a line
  Restore a deleted folder | Book a training call`)

export const sentences = list(`
  It began on Monday, and happens about once a day. | We tried again from another computer, with the same result.
  Please call in the morning, as the office is shut after two. | This holds up our month end, so it is fairly urgent.
  The details are in last week's email. | Thanks, that has done it. | I have passed this on, and will write again tomorrow.
  Could you send a screenshot of what you see? | No hurry: any time this month will do.
  Two of our three sites are affected. | Agreed on the phone, and confirmed in writing.`)

export const closings = list('Let me know. | More soon. | Many thanks.')

export const cities = list(`
  Lisbon | Osaka | Nairobi | Toronto | Bergen | Lima | Adelaide | Porto | Seoul | Ghent | Accra | Austin | Turin
  Pune | Cork | Quito | Leeds | Hanoi | Graz | Tunis | Perth | Lyon | Cusco | Riga | Busan | Malmö | Recife | Split | Oaxaca | Basel`)

export const countries = list(`
  Portugal | Japan | Kenya | Canada | Norway | Peru | Australia | Spain | South Korea | Belgium | Ghana | Mexico | Italy
  India | Ireland | Ecuador | Finland | Vietnam | Austria | Tunisia | Chile | France | Egypt | Latvia | Nepal | Sweden
  Brazil | Croatia | Morocco | Switzerland`)

export const streets = list(
  'Mill Lane | Station Road | High Street | Park Avenue | Church Walk | Canal Street | Orchard Way',
)

export const tags = list('billing | urgent | follow-up | hardware | renewal | mobile | question')
