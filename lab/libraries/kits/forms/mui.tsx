import { Autocomplete, MenuItem, TextField } from "@mui/material";
import { DatePicker, LocalizationProvider } from "@mui/x-date-pickers";
import { AdapterDayjs } from "@mui/x-date-pickers/AdapterDayjs";
import dayjs from "dayjs";
import { formOf, fruits } from "./record";

const items = fruits.map((fruit) => (
  <MenuItem key={fruit} value={fruit}>
    {fruit}
  </MenuItem>
));

export const Widgets = formOf(({ values }) => (
  <LocalizationProvider dateAdapter={AdapterDayjs}>
    <TextField select label="Fruit" name="fruit" defaultValue={values.fruit}>
      {items}
    </TextField>
    <TextField
      select
      label="Basket"
      name="basket"
      defaultValue={values.basket}
      slotProps={{ select: { multiple: true } }}
    >
      {items}
    </TextField>
    <TextField type="number" label="Count" name="count" defaultValue={values.count} />
    <DatePicker label="Day" name="day" defaultValue={values.day && dayjs(values.day)} />
  </LocalizationProvider>
));

export const Unnamed = formOf(() => (
  <>
    <TextField select label="Fruit" defaultValue="apple">
      {items}
    </TextField>
    <TextField label="Remark" multiline />
    <Autocomplete options={fruits} renderInput={(input) => <TextField {...input} label="Find" />} />
  </>
));
